<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>headless</id>
  <formats><format>tar.gz</format></formats>
  <componentDescriptors><componentDescriptor>common.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/products/vaxplan-headless/linux/gtk/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>plugins/**</include><include>configuration/config.ini</include></includes>
    </fileSet>
  </fileSets>
</assembly>
