<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vaxplan</groupId>
    <artifactId>vaxplan</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.eclipse.swtchart</artifactId>
  <packaging>eclipse-plugin</packaging>
  <version>1.1.0-SNAPSHOT</version>

  <properties>
    <compiler.strict>false</compiler.strict>
    <compiler.settings>${root}/releng/lint/no-analysis.prefs</compiler.settings>
  </properties>

  <!-- SWTChart's own jar needs Java 21. This module compiles its published sources, as they are,
       for Java 17. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.swtchart</groupId>
                  <artifactId>org.eclipse.swtchart</artifactId>
                  <version>1.1.0</version>
                  <classifier>sources</classifier>
                  <includes>org/**</includes>
                  <outputDirectory>${project.build.directory}/upstream-src</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
