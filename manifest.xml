<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>0c278fdf-d6b7-4046-9e6b-f4e11178fe82</Id>
  <Version>1.1.0.0</Version>
  <ProviderName>Fit Table contributors</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Fit Table"/>
  <Description DefaultValue="Finds the column widths that make a table shortest. Your text stays on your device.">
    <Override Locale="de-DE" Value="Findet die Spaltenbreiten, mit denen eine Tabelle am kürzesten wird. Ihr Text bleibt auf Ihrem Gerät."/>
    <Override Locale="es-ES" Value="Encuentra los anchos de columna que más acortan una tabla. Su texto no sale de su dispositivo."/>
    <Override Locale="es-MX" Value="Encuentra los anchos de columna que más acortan una tabla. Su texto no sale de su dispositivo."/>
    <Override Locale="fr-CA" Value="Trouve les largeurs de colonne qui raccourcissent le plus un tableau. Votre texte reste sur votre appareil."/>
    <Override Locale="fr-FR" Value="Trouve les largeurs de colonne qui raccourcissent le plus un tableau. Votre texte reste sur votre appareil."/>
    <Override Locale="ja-JP" Value="表の高さが最も低くなる列幅を見つけます。文書の内容がデバイスの外に送信されることはありません。"/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help.html"/>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <!-- SharedRuntime is left out on purpose: requiring it would keep the add-in off iPad and older Word. -->
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Document">
        <Runtimes>
          <Runtime resid="Pane.Url" lifetime="long"/>
        </Runtimes>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <FunctionFile resid="Pane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="FitTable.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="FitTable.Fit">
                  <Label resid="Fit.Label"/>
                  <Supertip>
                    <Title resid="Fit.Label"/>
                    <Description resid="Fit.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>fitTable</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="FitTable.Pane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="PaneIcon.16"/>
                    <bt:Image size="32" resid="PaneIcon.32"/>
                    <bt:Image size="80" resid="PaneIcon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Pane.Url"/>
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
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
        <bt:Image id="PaneIcon.16" DefaultValue="https://localhost:3000/assets/pane-icon-16.png"/>
        <bt:Image id="PaneIcon.32" DefaultValue="https://localhost:3000/assets/pane-icon-32.png"/>
        <bt:Image id="PaneIcon.80" DefaultValue="https://localhost:3000/assets/pane-icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help.html"/>
      </bt:Urls>
      <!-- The translations are model-made. -->
      <bt:ShortStrings>
        <bt:String id="GetStarted.Title" DefaultValue="Fit Table is ready">
          <bt:Override Locale="de-DE" Value="Fit Table ist bereit"/>
          <bt:Override Locale="es-ES" Value="Fit Table está listo"/>
          <bt:Override Locale="es-MX" Value="Fit Table está listo"/>
          <bt:Override Locale="fr-CA" Value="Fit Table est prêt"/>
          <bt:Override Locale="fr-FR" Value="Fit Table est prêt"/>
          <bt:Override Locale="ja-JP" Value="Fit Table の準備ができました"/>
        </bt:String>
        <bt:String id="Group.Label" DefaultValue="Fit Table"/>
        <bt:String id="Fit.Label" DefaultValue="Fit table">
          <bt:Override Locale="de-DE" Value="Tabelle einpassen"/>
          <bt:Override Locale="es-ES" Value="Ajustar tabla"/>
          <bt:Override Locale="es-MX" Value="Ajustar tabla"/>
          <bt:Override Locale="fr-CA" Value="Ajuster le tableau"/>
          <bt:Override Locale="fr-FR" Value="Ajuster le tableau"/>
          <bt:Override Locale="ja-JP" Value="表を調整"/>
        </bt:String>
        <bt:String id="Pane.Label" DefaultValue="Preview and options">
          <bt:Override Locale="de-DE" Value="Vorschau und Optionen"/>
          <bt:Override Locale="es-ES" Value="Vista previa y opciones"/>
          <bt:Override Locale="es-MX" Value="Vista previa y opciones"/>
          <bt:Override Locale="fr-CA" Value="Aperçu et options"/>
          <bt:Override Locale="fr-FR" Value="Aperçu et options"/>
          <bt:Override Locale="ja-JP" Value="プレビューとオプション"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="Click in a table, then choose Fit table on the Home tab.">
          <bt:Override Locale="de-DE" Value="Klicken Sie in eine Tabelle und dann auf der Registerkarte „Start“ auf „Tabelle einpassen“."/>
          <bt:Override Locale="es-ES" Value="Haga clic en una tabla y elija «Ajustar tabla» en la pestaña Inicio."/>
          <bt:Override Locale="es-MX" Value="Haga clic en una tabla y elija «Ajustar tabla» en la pestaña Inicio."/>
          <bt:Override Locale="fr-CA" Value="Cliquez dans un tableau, puis sur « Ajuster le tableau » dans l’onglet Accueil."/>
          <bt:Override Locale="fr-FR" Value="Cliquez dans un tableau, puis sur « Ajuster le tableau » dans l’onglet Accueil."/>
          <bt:Override Locale="ja-JP" Value="表の中をクリックし、[ホーム] タブの [表を調整] を選択します。"/>
        </bt:String>
        <bt:String id="Fit.Tip" DefaultValue="Give the selected table the column widths that make it shortest.">
          <bt:Override Locale="de-DE" Value="Gibt der ausgewählten Tabelle die Spaltenbreiten, mit denen sie am kürzesten wird."/>
          <bt:Override Locale="es-ES" Value="Da a la tabla seleccionada los anchos de columna que más la acortan."/>
          <bt:Override Locale="es-MX" Value="Da a la tabla seleccionada los anchos de columna que más la acortan."/>
          <bt:Override Locale="fr-CA" Value="Donne au tableau sélectionné les largeurs de colonne qui le raccourcissent le plus."/>
          <bt:Override Locale="fr-FR" Value="Donne au tableau sélectionné les largeurs de colonne qui le raccourcissent le plus."/>
          <bt:Override Locale="ja-JP" Value="選択した表を、高さが最も低くなる列幅にします。"/>
        </bt:String>
        <bt:String id="Pane.Tip" DefaultValue="Open the pane to preview the fit, set columns yourself, or get under a page limit.">
          <bt:Override Locale="de-DE" Value="Öffnet den Bereich, in dem Sie das Ergebnis ansehen, Spalten selbst festlegen oder eine Seitengrenze einhalten können."/>
          <bt:Override Locale="es-ES" Value="Abre el panel para ver el resultado, fijar columnas o cumplir un límite de páginas."/>
          <bt:Override Locale="es-MX" Value="Abre el panel para ver el resultado, fijar columnas o cumplir un límite de páginas."/>
          <bt:Override Locale="fr-CA" Value="Ouvre le volet pour voir le résultat, régler vous-même des colonnes ou respecter une limite de pages."/>
          <bt:Override Locale="fr-FR" Value="Ouvre le volet pour voir le résultat, régler vous-même des colonnes ou respecter une limite de pages."/>
          <bt:Override Locale="ja-JP" Value="作業ウィンドウを開き、結果のプレビュー、列幅の指定、ページ数の上限の設定を行います。"/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3000/shortcuts.json"/>
</OfficeApp>
