<?xml version="1.0" encoding="UTF-8"?>
<!-- What every archive holds beside its product. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>${root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>NOTICE.md</include>
        <include>licenses/**</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes><exclude>**/target/**</exclude></excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${root}/features/org.vaxplan.core.feature/rootfiles/vaxplan</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.basedir}/vaxplan.cmd</source>
      <filtered>true</filtered>
    </file>
  </files>
</component>
