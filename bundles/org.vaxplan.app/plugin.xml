<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Internal. One element, with a class that implements org.vaxplan.app.desktop.Desktop. -->
  <extension-point id="desktop" name="The desktop workbench"/>
</plugin>
