<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>hotspot</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>hotspot-site</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <finalName>hotspot-site</finalName>
  </build>
</project>
