<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vaxplan</groupId>
    <artifactId>vaxplan</artifactId>
    <version>1.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>vaxplan-features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.vaxplan.core.feature</module>
    <module>org.vaxplan.workbench.feature</module>
  </modules>
</project>
