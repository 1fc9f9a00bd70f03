package org.vaxplan.workbench;

import java.util.Objects;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.vaxplan.workbench.inputs.ContactsView;
import org.vaxplan.workbench.inputs.GroupsView;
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
import org.vaxplan.workbench.results.FrontierView;
import org.vaxplan.workbench.results.PlanView;
import org.vaxplan.workbench.results.SweepView;
import org.vaxplan.workbench.results.WhatIfView;

/**
 * The views that come with the workbench, in the order of their tabs and of the View menu.
 *
 * <p>A view is a class whose injected constructor fills a {@code Composite}. It may also ask for the
 * {@code Session} that it shows, and for {@code Prompts}. It is made once for each open scenario.
 */
enum BuiltInView {
  SCENARIO("scenario", "Scenario", "Edit the scenario", "M1+L", ViewPlace.FORM, ScenarioView.class),
  STRATEGIES(
      "strategies",
      "Strategies",
      "Choose what is compared",
      "M1+T",
      ViewPlace.STRATEGIES,
      StrategiesView.class),
  COMPARISON(
      "comparison",
      "Comparison",
      "Each strategy's results and warnings",
      "M1+K",
      ViewPlace.TABLE,
      ComparisonView.class),
  GROUPS("groups", "Groups", "Edit the age groups", "M1+G", ViewPlace.EDITORS, GroupsView.class),
  CONTACTS(
      "contacts",
      "Contacts",
      "Edit the contact matrix",
      "M1+M2+G",
      ViewPlace.EDITORS,
      ContactsView.class),
  VACCINES(
      "vaccines",
      "Vaccines",
      "Edit the vaccines, their doses and deliveries",
      "M1+M2+V",
      ViewPlace.EDITORS,
      VaccinesView.class),
  CURVES(
      "curves",
      "Curves",
      "All strategies in the same charts",
      "M1+1",
      ViewPlace.RESULTS,
      CurvesView.class),
  AGES(
      "ages",
      "By age",
      "Each age group under each strategy",
      "M1+2",
      ViewPlace.RESULTS,
      AgesView.class),
  DOSES(
      "doses",
      "Doses",
      "Who gets the doses on which day",
      "M1+3",
      ViewPlace.RESULTS,
      DosesView.class),
  BOUND(
      "bound",
      "Bound",
      "The guaranteed most deaths, against those that followed",
      "M1+4",
      ViewPlace.RESULTS,
      BoundView.class),
  FRONTIER(
      "frontier",
      "Frontier",
      "The fewest deaths for each eradication deadline",
      "M1+5",
      ViewPlace.RESULTS,
      FrontierView.class),
  ENSEMBLE(
      "ensemble",
      "Uncertainty",
      "How often each strategy wins when the model is wrong",
      "M1+6",
      ViewPlace.RESULTS,
      EnsembleView.class),
  SWEEP(
      "sweep",
      "Sweep",
      "The best strategy over a grid of values",
      "M1+7",
      ViewPlace.RESULTS,
      SweepView.class),
  FIT(
      "fit",
      "Fit",
      "Fit the scenario to observed deaths",
      "M1+8",
      ViewPlace.RESULTS,
      FitView.class),
  BACKTEST(
      "backtest",
      "Backtest",
      "How good the forecasts would have been",
      "M1+B",
      ViewPlace.RESULTS,
      BacktestView.class),
  PLAN(
      "plan",
      "Today",
      "Today's doses, from the deaths and doses so far or from a state",
      "M1+9",
      ViewPlace.RESULTS,
      PlanView.class),
  WHAT_IF(
      "whatIf",
      "What if",
      "A pinned result against the scenario as edited since",
      "M1+0",
      ViewPlace.RESULTS,
      WhatIfView.class),
  START("start", "Start", "Three ways to begin", "", ViewPlace.RESULTS, StartView.class);

  final ViewDeclaration declaration;

  BuiltInView(String id, String label, String tooltip, String key, ViewPlace place, Class<?> type) {
    declaration = new ViewDeclaration(
        id,
        label,
        tooltip,
        key,
        place,
        context -> Objects.requireNonNull(ContextInjectionFactory.make(type, context)));
  }
}
