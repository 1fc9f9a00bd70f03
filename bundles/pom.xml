<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vaxplan</groupId>
    <artifactId>vaxplan</artifactId>
    <version>1.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>vaxplan-bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.eclipse.swtchart</module>
    <module>org.vaxplan.model</module>
    <module>org.vaxplan.solver</module>
    <module>org.vaxplan.strategy</module>
    <module>org.vaxplan.analysis</module>
    <module>org.vaxplan.io</module>
    <module>org.vaxplan.tables</module>
    <module>org.vaxplan.store</module>
    <module>org.vaxplan.strategies</module>
    <module>org.vaxplan.report</module>
    <module>org.vaxplan.plugins</module>
    <module>org.vaxplan.testkit</module>
    <module>org.vaxplan.app</module>
    <module>org.vaxplan.cli</module>
    <module>org.vaxplan.launcher</module>
    <module>org.vaxplan.charts</module>
    <module>org.vaxplan.workbench</module>
  </modules>

  <!-- A bundle's unit tests live in its test/ folder and run on a plain class path: jqwik's
       properties are silently skipped inside Equinox. -->
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>test</directory>
        <excludes><exclude>**/*.java</exclude></excludes>
      </testResource>
    </testResources>
    <plugins>
      <!-- Tycho compiles only the tests that changed, and then cannot see the others. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>forget-test-classes</id>
            <phase>initialize</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset><directory>${project.build.testOutputDirectory}</directory></fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Source bundles give a plugin's author the API's Javadoc in the IDE. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-source-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>plugin-source</id>
            <goals><goal>plugin-source</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Most tests use one core. -->
          <forkCount>2</forkCount>
          <properties>
            <configurationParameters>
              jqwik.reporting.onlyfailures = true
              jqwik.database =
            </configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>test</phase>
            <goals><goal>test</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
