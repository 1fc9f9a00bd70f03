<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vaxplan</groupId>
    <artifactId>vaxplan-tests</artifactId>
    <version>1.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.vaxplan.workbench.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- Only the feature brings in SWT's fragment for this system. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.vaxplan.workbench.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
