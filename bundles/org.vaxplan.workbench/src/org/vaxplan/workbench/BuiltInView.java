package org.vaxplan.workbench;

import java.util.List;
import java.util.Objects;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.vaxplan.workbench.inputs.ContactsView;
import org.vaxplan.workbench.inputs.GroupsView;
import org.vaxplan.workbench.inputs.OutcomesView;
import org.vaxplan.workbench.inputs.RegionsView;
import org.vaxplan.workbench.inputs.ScenarioView;
import org.vaxplan.workbench.inputs.StrategiesView;
import org.vaxplan.workbench.inputs.VaccinesView;
import org.vaxplan.workbench.results.AgesView;
import org.vaxplan.workbench.results.BacktestView;
import org.vaxplan.workbench.results.BoundView;
import org.vaxplan.workbench.results.ComparisonView;
import org.vaxplan.workbench.results.CurvesView;
import org.vaxplan.workbench.results.DosesView;
import org.vaxplan.workbench.results.EnsembleView;
import org.vaxplan.workbench.results.FitView;
import org.vaxplan.workbench.results.ForecastView;
import org.vaxplan.workbench.results.FrontierView;
import org.vaxplan.workbench.results.MapView;
import org.vaxplan.workbench.results.PlanView;
import org.vaxplan.workbench.results.SweepView;
import org.vaxplan.workbench.results.ValueView;
import org.vaxplan.workbench.results.WhatIfView;

/**
 * The views that come with the workbench, in the order of their tabs and of the View menu.
 *
 * <p>A view is a class whose injected constructor fills a {@code Composite}. It may also ask for the
 * {@code Session} that it shows, and for {@code Prompts}. It is made once for each open scenario.
 */
enum BuiltInView {
  SCENARIO(
      "scenario",
      "Scenario",
      "Edit the scenario",
      "M1+L",
      ViewPlace.FORM,
      ScenarioView.class,
      Perspective.DESCRIBE,
      Perspective.COMPARE),
  GROUPS(
      "groups",
      "Groups",
      "Edit the age groups",
      "M1+G",
      ViewPlace.MAIN,
      GroupsView.class,
      Perspective.DESCRIBE),
  CONTACTS(
      "contacts",
      "Contacts",
      "Edit the contact matrix",
      "M1+M2+G",
      ViewPlace.MAIN,
      ContactsView.class,
      Perspective.DESCRIBE),
  VACCINES(
      "vaccines",
      "Vaccines",
      "Edit the vaccines, their doses and deliveries",
      "M1+M2+V",
      ViewPlace.MAIN,
      VaccinesView.class,
      Perspective.DESCRIBE),
  OUTCOMES(
      "outcomes",
      "Outcomes",
      "Edit illness, admissions and their costs",
      "M1+M2+O",
      ViewPlace.MAIN,
      OutcomesView.class,
      Perspective.DESCRIBE),
  REGIONS(
      "regions",
      "Regions",
      "Edit the regions, their people and their travel",
      "M1+M2+R",
      ViewPlace.MAIN,
      RegionsView.class,
      Perspective.DESCRIBE),
  STRATEGIES(
      "strategies",
      "Strategies",
      "Choose what is compared",
      "M1+T",
      ViewPlace.STRATEGIES,
      StrategiesView.class,
      Perspective.COMPARE),
  COMPARISON(
      "comparison",
      "Comparison",
      "Each strategy's results and warnings",
      "M1+K",
      ViewPlace.TABLE,
      ComparisonView.class,
      Perspective.COMPARE),
  CURVES(
      "curves",
      "Curves",
      "All strategies in the same charts",
      "M1+1",
      ViewPlace.MAIN,
      CurvesView.class,
      Perspective.COMPARE),
  AGES(
      "ages",
      "By age",
      "Each age group under each strategy",
      "M1+2",
      ViewPlace.MAIN,
      AgesView.class,
      Perspective.COMPARE),
  DOSES(
      "doses",
      "Doses",
      "Who gets the doses on which day",
      "M1+3",
      ViewPlace.MAIN,
      DosesView.class,
      Perspective.COMPARE),
  MAP(
      "map",
      "Map",
      "Each region's doses, infections and deaths",
      "M1+M2+M",
      ViewPlace.MAIN,
      MapView.class,
      Perspective.COMPARE),
  VALUE(
      "value",
      "Value",
      "Costs against health, and what is worth changing",
      "M1+U",
      ViewPlace.MAIN,
      ValueView.class,
      Perspective.COMPARE),
  BOUND(
      "bound",
      "Bound",
      "The guaranteed most deaths, against those that followed",
      "M1+4",
      ViewPlace.MAIN,
      BoundView.class,
      Perspective.COMPARE),
  FRONTIER(
      "frontier",
      "Frontier",
      "The fewest deaths for each eradication deadline",
      "M1+5",
      ViewPlace.MAIN,
      FrontierView.class,
      Perspective.COMPARE),
  ENSEMBLE(
      "ensemble",
      "Uncertainty",
      "How often each strategy wins when the model is wrong",
      "M1+6",
      ViewPlace.MAIN,
      EnsembleView.class,
      Perspective.COMPARE),
  SWEEP(
      "sweep",
      "Sweep",
      "The best strategy over a grid of values",
      "M1+7",
      ViewPlace.MAIN,
      SweepView.class,
      Perspective.COMPARE),
  FIT(
      "fit",
      "Fit",
      "Fit the scenario to what has been reported",
      "M1+8",
      ViewPlace.MAIN,
      FitView.class,
      Perspective.PLAN),
  FORECAST(
      "forecast",
      "Forecast",
      "The counts of the coming weeks",
      "M1+F",
      ViewPlace.MAIN,
      ForecastView.class,
      Perspective.PLAN),
  BACKTEST(
      "backtest",
      "Backtest",
      "How good the forecasts would have been",
      "M1+B",
      ViewPlace.MAIN,
      BacktestView.class,
      Perspective.PLAN),
  PLAN(
      "plan",
      "This week",
      "The coming week's doses, from the reports so far or from a state",
      "M1+9",
      ViewPlace.MAIN,
      PlanView.class,
      Perspective.PLAN),
  WHAT_IF(
      "whatIf",
      "What if",
      "A pinned result against the scenario as edited since",
      "M1+0",
      ViewPlace.MAIN,
      WhatIfView.class,
      Perspective.COMPARE,
      Perspective.PLAN),
  START(
      "start",
      "Start",
      "Three ways to begin",
      "",
      ViewPlace.MAIN,
      StartView.class,
      Perspective.COMPARE);

  final ViewDeclaration declaration;

  BuiltInView(
      String id,
      String label,
      String tooltip,
      String key,
      ViewPlace place,
      Class<?> type,
      Perspective... perspectives) {
    declaration = new ViewDeclaration(
        id,
        label,
        tooltip,
        key,
        place,
        List.of(perspectives),
        context -> Objects.requireNonNull(ContextInjectionFactory.make(type, context)));
  }
}
