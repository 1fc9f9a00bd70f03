<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Internal. One element, with a class that implements org.vaxplan.cli.desktop.Desktop. -->
  <extension-point id="desktop" name="The desktop workbench"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application thread="main">
      <run class="org.vaxplan.cli.Application"/>
    </application>
  </extension>
</plugin>
