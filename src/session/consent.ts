import type { Survey } from "./session";
import { termsOf } from "./survey";

/** The user's agreement to a model that was found without names. It covers only what was shown. */
export class Consent {
  private terms: string | null = null;

  give(survey: Survey | null): void {
    if (survey?.guessed) this.terms = termsOf(survey);
  }

  covers(survey: Survey): boolean {
    return !survey.guessed || this.terms === termsOf(survey);
  }
}
