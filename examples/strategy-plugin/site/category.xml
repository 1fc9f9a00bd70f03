<?xml version="1.0" encoding="UTF-8"?>
<site>
  <!-- List here too any library that the plugin needs and Vaxplan does not have. -->
  <bundle id="com.example.hotspot"/>
</site>
