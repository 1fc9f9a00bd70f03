<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.vaxplan.strategy.strategies">
    <strategy id="hotspot" name="Hotspot" class="com.example.hotspot.Hotspot"
        description="Doses follow the deaths expected from today's infections."/>
  </extension>
</plugin>
