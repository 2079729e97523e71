<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>878d20c8-314f-4e86-8ed9-c5ce9352e606</Id>
  <!-- Raise the version with every change to this file, or deployed copies will not update. -->
  <Version>1.0.0.0</Version>
  <ProviderName>TransportDecomp</ProviderName>
  <DefaultLocale>en-GB</DefaultLocale>
  <DisplayName DefaultValue="TransportDecomp"/>
  <Description DefaultValue="Finds the cheapest shipping plan for your suppliers, consumers and warehouses, and proves it."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/pane-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/pane-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/support.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="ExcelApi" MinVersion="1.14"/>
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <!-- The pane, the ribbon and the function share a runtime only while all name the same resid. -->
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Support.Url"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="TransportDecomp.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Pane.Icon16"/>
                  <bt:Image size="32" resid="Pane.Icon32"/>
                  <bt:Image size="80" resid="Pane.Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="TransportDecomp.Solve">
                  <Label resid="Solve.Label"/>
                  <Supertip>
                    <Title resid="Solve.Label"/>
                    <Description resid="Solve.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Solve.Icon16"/>
                    <bt:Image size="32" resid="Solve.Icon32"/>
                    <bt:Image size="80" resid="Solve.Icon80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>solve</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="TransportDecomp.OpenPane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Pane.Icon16"/>
                    <bt:Image size="32" resid="Pane.Icon32"/>
                    <bt:Image size="80" resid="Pane.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Pane.Icon16" DefaultValue="https://localhost:3000/assets/pane-16.png"/>
        <bt:Image id="Pane.Icon32" DefaultValue="https://localhost:3000/assets/pane-32.png"/>
        <bt:Image id="Pane.Icon80" DefaultValue="https://localhost:3000/assets/pane-80.png"/>
        <bt:Image id="Solve.Icon16" DefaultValue="https://localhost:3000/assets/solve-16.png"/>
        <bt:Image id="Solve.Icon32" DefaultValue="https://localhost:3000/assets/solve-32.png"/>
        <bt:Image id="Solve.Icon80" DefaultValue="https://localhost:3000/assets/solve-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Script.Url" DefaultValue="https://localhost:3000/addin.js"/>
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json"/>
        <bt:Url id="Support.Url" DefaultValue="https://localhost:3000/support.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="GetStarted.Title" DefaultValue="TransportDecomp is ready"/>
        <bt:String id="Group.Label" DefaultValue="TransportDecomp"/>
        <bt:String id="Solve.Label" DefaultValue="Solve"/>
        <bt:String id="Pane.Label" DefaultValue="Open pane"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="On the Home tab, choose Open pane to set up a shipping plan or to try an example."/>
        <bt:String id="Solve.Tip" DefaultValue="Find the best shipping plan for this workbook and add it on new sheets. Your own sheets are not changed."/>
        <bt:String id="Pane.Tip" DefaultValue="Set up the inputs, insert an example, and look into the results."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
