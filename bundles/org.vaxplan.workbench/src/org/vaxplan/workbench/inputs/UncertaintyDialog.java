package org.vaxplan.workbench.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Distribution.Shape;
import org.vaxplan.model.DoseChoice;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Uncertainty.Input;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.workbench.editing.InputDraft;
import org.vaxplan.workbench.editing.NumberStyle;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.FormDialog;
import org.vaxplan.workbench.widgets.ScrolledForm;
import org.vaxplan.workbench.widgets.Theme;

/** Edits a scenario's uncertainty; where it has none, starts from the suggested one. */
public final class UncertaintyDialog extends FormDialog {
  private static final List<String> HEADINGS = Stream.of(
          List.of("What", "Drawn as", "Distribution"),
          InputDraft.NUMBERS,
          List.of("Of", "Groups", "Each", "90% of draws", ""))
      .flatMap(List::stream)
      .toList();

  private final ScenarioDocument document;
  private final List<Row> rows = new ArrayList<>();
  private Uncertainty uncertainty;
  private Supplier<Uncertainty> observation = () -> Uncertainty.NONE;

  /** Confirming it makes one edit of the document. */
  public UncertaintyDialog(Shell parent, ScenarioDocument document) {
    super(parent, "Uncertainty", "OK", 168);
    this.document = document;
    uncertainty = document.scenario().uncertainty();
    if (uncertainty.equals(Uncertainty.NONE)) {
      uncertainty = Ensemble.SUGGESTED;
    }
  }

  @Override
  protected void fill(Composite area) {
    Controls.heading(area, "How far may the real epidemic be from the scenario?");
    Controls.hint(
        area,
        "The centre is the mode of a triangular, the mean of a normal and the median of a lognormal distribution. "
            + "The spread is the standard deviation, for a lognormal that of the logarithm.");
    Optional<FitDraws> fit = uncertainty.fit();
    if (fit.isPresent()) {
      Controls.check(
              area,
              "Keep what the fit left uncertain ("
                  + Numbers.count(fit.get().draws().size(), "draw")
                  + "). The inputs below act on top of it.",
              on -> {
                uncertainty = uncertainty.withFit(fit.filter(draws -> on));
                check();
              })
          .setSelection(true);
    }
    ScrolledForm form = new ScrolledForm(area);
    Controls.fill(form);
    ((GridData) form.getLayoutData()).heightHint = convertHeightInCharsToPixels(17);
    GridLayoutFactory.fillDefaults().numColumns(HEADINGS.size()).spacing(6, 4).applyTo(form.body());
    HEADINGS.forEach(heading -> Controls.label(form.body(), heading).setForeground(Theme.muted()));
    uncertainty.inputs().forEach(input -> rows.add(new Row(form, input)));
    Controls.button(area, "Add Input", () -> {
      Parameter free = Arrays.stream(Parameter.values())
          .filter(parameter -> rows.stream().noneMatch(row -> row.draft().parameter() == parameter))
          .findFirst()
          .orElse(Parameter.TRANSMISSION);
      rows.add(new Row(form, Input.factor(free, Distribution.triangular(0.9, 1, 1.1))));
      check();
      form.fit();
    });
    Controls.heading(area, "What do strategies see?");
    Composite seen = Controls.flow(area);
    Controls.label(seen, "Reports are late by");
    Text delay = field(seen, Integer.toString(uncertainty.delayDays()));
    Controls.label(seen, "days, and their logarithm is off by");
    Text noise = field(seen, NumberStyle.plain(uncertainty.noise()));
    Controls.label(seen, "(0.2 is about 20%).");
    observation = () -> uncertainty
        .withDelayDays(NumberStyle.whole(delay.getText()))
        .withNoise(NumberStyle.number(noise.getText()));
  }

  @Override
  protected boolean read() {
    rows.forEach(Row::adapt);
    List<Input> inputs = rows.stream().map(Row::input).toList();
    try {
      uncertainty = observation.get().withInputs(inputs);
      document.scenario().toBuilder().uncertainty(uncertainty).build();
      return true;
    } catch (InvalidInputException invalid) {
      String place = invalid.place().contains("inputs[")
          ? byRow(invalid.place().replaceAll(".*(inputs\\[\\d+]).*", "$1"))
          : "Reports";
      throw new InvalidInputException(place, byRow(invalid.problem()));
    }
  }

  @Override
  protected void okPressed() {
    document.edit(scenario -> scenario.toBuilder().uncertainty(uncertainty).build());
    super.okPressed();
  }

  private static String byRow(String text) {
    return Pattern.compile("inputs\\[(\\d+)]")
        .matcher(text)
        .replaceAll(match -> "Row " + (Integer.parseInt(match.group(1)) + 1));
  }

  private Text field(Composite parent, String text) {
    Text field = Controls.field(parent, "");
    field.setText(text);
    field.addListener(SWT.Modify, event -> check());
    return field;
  }

  /** The controls of one input. */
  private final class Row {
    private final Combo parameter;
    private final Combo isFactor;
    private final Combo shape;
    private final List<Text> numbers;
    private final Text groups;
    private final Button perGroup;
    private final Label interval;
    private final Combo doses;
    private final List<DoseChoice> doseChoices;

    Row(ScrolledForm form, Input input) {
      Composite body = form.body();
      int before = body.getChildren().length;
      InputDraft draft = InputDraft.of(input);

      parameter = choice(
          body,
          Arrays.stream(Parameter.values()).map(InputDraft::title).toList(),
          draft.parameter().ordinal());
      isFactor = choice(body, List.of("a factor", "a value"), draft.isFactor() ? 0 : 1);
      shape = choice(
          body,
          Arrays.stream(Shape.values()).map(Shape::key).toList(),
          draft.shape().ordinal());
      numbers = draft.numbers().stream().map(text -> field(body, text)).toList();
      doseChoices = InputDraft.doseChoices(document.scenario(), draft.doses());
      doses = choice(
          body,
          doseChoices.stream().map(InputDraft::title).toList(),
          doseChoices.indexOf(draft.doses()));
      // Their longest items would leave the numbers no room.
      GridDataFactory.fillDefaults()
          .hint(convertWidthInCharsToPixels(22), SWT.DEFAULT)
          .applyTo(parameter);
      GridDataFactory.fillDefaults()
          .hint(convertWidthInCharsToPixels(14), SWT.DEFAULT)
          .applyTo(doses);
      groups = field(body, draft.groups());
      groups.setToolTipText("The groups that it applies to, as in 75-84; 85+");
      perGroup = Controls.check(body, "", on -> check());
      perGroup.setToolTipText("Each group has a draw of its own.");
      perGroup.setSelection(draft.perGroup());
      interval = Controls.label(body, "");
      GridDataFactory.swtDefaults()
          .hint(convertWidthInCharsToPixels(17), SWT.DEFAULT)
          .applyTo(interval);
      List<Control> own = new ArrayList<>();
      Controls.button(body, "Remove", () -> {
        rows.remove(this);
        own.forEach(Control::dispose);
        check();
        form.fit();
      });
      own.addAll(List.of(body.getChildren()).subList(before, body.getChildren().length));
    }

    InputDraft draft() {
      return new InputDraft(
          Parameter.values()[parameter.getSelectionIndex()],
          isFactor.getSelectionIndex() == 0,
          Shape.values()[shape.getSelectionIndex()],
          numbers.stream().map(Text::getText).toList(),
          groups.getText(),
          perGroup.getSelection(),
          doseChoices.get(doses.getSelectionIndex()));
    }

    /** Greys out what does not apply. */
    void adapt() {
      InputDraft draft = draft();
      for (int i = 0; i < numbers.size(); i++) {
        numbers.get(i).setEnabled(InputDraft.uses(draft.shape(), i));
      }
      doses.setEnabled((draft.parameter().isOfVaccines() || draft.parameter().isOfOutcomes())
          && doseChoices.size() > 1);
      groups.setEnabled(draft.parameter().isOfGroups());
      groups.setMessage(draft.parameter().isOfGroups() ? "all" : "");
      perGroup.setEnabled(draft.parameter().isOfGroups());
    }

    Input input() {
      try {
        Input input = draft().toInput();
        interval.setText(Labels.number(input.distribution().quantile(0.05)) + " to "
            + Labels.number(input.distribution().quantile(0.95)));
        return input;
      } catch (InvalidInputException invalid) {
        interval.setText("");
        throw invalid.in("Row " + (rows.indexOf(this) + 1));
      }
    }

    private Combo choice(Composite parent, List<String> items, int selected) {
      Combo combo = Controls.choice(parent, items, index -> check());
      combo.select(selected);
      return combo;
    }
  }
}
