<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.vaxplan.workbench.feature" label="Vaxplan workbench" version="1.2.0.qualifier" provider-name="Vaxplan">
  <plugin id="org.vaxplan.charts" version="0.0.0"/>
  <plugin id="org.vaxplan.workbench" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
