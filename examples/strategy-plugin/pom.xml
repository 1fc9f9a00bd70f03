<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>hotspot</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.version>4.0.13</tycho.version>
    <!-- The URL of Vaxplan's p2 repository. This one is that of the checkout, seen from a module;
         anywhere else, change it or pass -Dvaxplan.repository=file:/path/to/repository. -->
    <vaxplan.repository>${project.baseUri}../../../releng/org.vaxplan.product/target/repository</vaxplan.repository>
  </properties>

  <modules>
    <module>plugin</module>
    <module>site</module>
  </modules>

  <repositories>
    <repository>
      <id>vaxplan</id>
      <layout>p2</layout>
      <url>${vaxplan.repository}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <!-- The plugin is pure Java and SWT is the same everywhere, so any one platform serves for all. -->
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
