<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.vaxplan.strategy.strategies">
    <strategy id="none" name="No vaccination" class="org.vaxplan.strategies.NoVaccination"
        description="No doses at all."/>
    <strategy id="oldest-first" name="Oldest first" class="org.vaxplan.strategies.OldestFirst"
        description="Each group in turn, from the oldest down."/>
    <strategy id="mpc" name="Model predictive control" class="org.vaxplan.strategies.Mpc"
        description="Plans the coming weeks anew each day (Sonveaux et al.), or follows and improves a complete plan where that is safer. It gives a bound on deaths."/>
    <strategy id="optimal" name="Optimal plan" class="org.vaxplan.strategies.Optimal"
        description="Plans all the remaining days, and again whenever the state departs from its forecast."/>
    <strategy id="proportional" name="Proportional" class="org.vaxplan.strategies.Proportional"
        description="All groups at once, in proportion to the people left."/>
    <strategy id="most-contacts-first" name="Most contacts first" class="org.vaxplan.strategies.MostContactsFirst"
        description="Each group in turn, from the one with the most daily contacts down."/>
    <strategy id="incidence-first" name="Highest incidence first" class="org.vaxplan.strategies.IncidenceFirst"
        description="Each day the regions with the most new infections for each person, and the oldest first within them."/>
    <strategy id="priority" name="Priority ages" class="org.vaxplan.strategies.Priority"
        description="One or more ranges of ages in turn, then the rest, each in proportion to the people left."/>
    <strategy id="replay" name="Recorded campaign" class="org.vaxplan.strategies.Replay"
        description="The doses in a file, by date or day and by age."/>
    <strategy id="phases" name="Best phases" class="org.vaxplan.strategies.Phases"
        description="The best plan that can be announced: a few ranges of ages, invited in turn."/>
  </extension>
</plugin>
