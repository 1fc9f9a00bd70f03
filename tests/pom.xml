<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vaxplan</groupId>
    <artifactId>vaxplan</artifactId>
    <version>1.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>vaxplan-tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <compiler.strict>false</compiler.strict>
    <compiler.settings>${root}/releng/lint/no-analysis.prefs</compiler.settings>
  </properties>

  <modules>
    <module>org.vaxplan.equinox.tests</module>
    <module>org.vaxplan.charts.tests</module>
    <module>org.vaxplan.workbench.tests</module>
    <module>end-to-end</module>
  </modules>
</project>
