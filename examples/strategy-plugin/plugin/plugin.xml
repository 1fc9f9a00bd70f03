<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.vaxplan.strategy.strategies">
    <strategy id="hotspot" name="Hotspot" class="com.example.hotspot.Hotspot"
        description="Doses follow the deaths expected from today's infections."/>
  </extension>
  <!-- Ignored where there is no workbench. -->
  <extension point="org.vaxplan.workbench.views">
    <view id="deaths" name="Deaths by age" class="com.example.hotspot.DeathsByAge"
        description="Each group's deaths under each strategy."/>
  </extension>
</plugin>
