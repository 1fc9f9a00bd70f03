<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.vaxplan.core.feature" label="Vaxplan core and command line" version="1.2.0.qualifier" provider-name="Vaxplan">
  <plugin id="org.vaxplan.model" version="0.0.0"/>
  <plugin id="org.vaxplan.solver" version="0.0.0"/>
  <plugin id="org.vaxplan.strategy" version="0.0.0"/>
  <plugin id="org.vaxplan.strategies" version="0.0.0"/>
  <plugin id="org.vaxplan.analysis" version="0.0.0"/>
  <plugin id="org.vaxplan.io" version="0.0.0"/>
  <plugin id="org.vaxplan.tables" version="0.0.0"/>
  <plugin id="org.vaxplan.store" version="0.0.0"/>
  <plugin id="org.vaxplan.app" version="0.0.0"/>
  <plugin id="org.vaxplan.report" version="0.0.0"/>
  <plugin id="org.vaxplan.plugins" version="0.0.0"/>
  <plugin id="org.vaxplan.testkit" version="0.0.0"/>
  <plugin id="org.vaxplan.cli" version="0.0.0"/>
  <plugin id="org.vaxplan.launcher" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.artifact.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.metadata.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
</feature>
