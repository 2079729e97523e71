/** Keeps the tabs and Solve working if a view cannot be drawn. */
import { Component, type ReactNode } from "react";
import { messageOf } from "../actions";
import { Notice } from "./notice";

export class Boundary extends Component<{ children: ReactNode }, { problem: string | null }> {
  override state = { problem: null };

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.problem === null) return this.props.children;
    return (
      <Notice intent="error" title="This part of the pane could not be drawn" alert>
        Your workbook and its result sheets are not affected. The cause: {this.state.problem}
      </Notice>
    );
  }
}
