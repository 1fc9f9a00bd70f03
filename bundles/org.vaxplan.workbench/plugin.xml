<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="views" name="Views of the results" schema="schema/views.exsd"/>
  <extension point="org.vaxplan.app.desktop">
    <desktop class="org.vaxplan.workbench.Launcher"/>
  </extension>
</plugin>
