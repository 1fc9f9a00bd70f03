<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>common.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${full.products}/win32/win32/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>plugins/**</include><include>configuration/config.ini</include></includes>
    </fileSet>
  </fileSets>
</assembly>
