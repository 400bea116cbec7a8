package org.vesilink.ui.data;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.figure.Topic;
import org.vesilink.fitting.Fit;
import org.vesilink.format.Table;
import org.vesilink.io.SafeFiles;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.question.DataQuestion;
import org.vesilink.question.FitQuestion;
import org.vesilink.question.Question;
import org.vesilink.question.source.Source;
import org.vesilink.question.table.Audience;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.OnDemand;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The scenario's data beside the model, which follows the sliders; and their fit. */
public final class DataViewModel {
    public final FigureViewModel figure = new FigureViewModel(Topic.FIT, Topic.OUTLOOK);
    public final ImportViewModel importer;

    /** The name of the data in view. */
    final ObjectProperty<String> chosen;

    /** Whether all time traces are shown and fitted together, and not only the chosen one. */
    final BooleanProperty together;

    final ConditionsViewModel conditions;
    final ObjectProperty<String> scheme;
    final ObjectProperty<List<Parameter>> varied;
    final Map<Calibration.Term, BooleanProperty> free = new EnumMap<>(Calibration.Term.class);
    final Map<Calibration.Term, FieldViewModel> calibration = new EnumMap<>(Calibration.Term.class);
    final OnDemand<FitQuestion.Fitted> fitting;

    /** The fit, for as long as the scenario is the one that it began with or the one that it found. */
    final ObjectProperty<Optional<Fit>> fit = new SimpleObjectProperty<>(Optional.empty());

    private final Workbench bench;
    private final Prompts prompts;

    public DataViewModel(Workbench bench, Prompts prompts) {
        this.bench = bench;
        ViewSettings settings = bench.display().settings;
        this.prompts = prompts;
        chosen = settings.of("");
        together = settings.flag(true);
        conditions = new ConditionsViewModel(bench.session(), this::data);
        Watch.later(conditions::refresh, chosen);
        scheme = settings.of(Scheme.OOK.key());
        varied = bench.session()
                .bind(
                        SimpleObjectProperty<List<Parameter>>::new,
                        DataViewModel::varied,
                        (scenario, list) ->
                                scenario.withChoices(scenario.choices().withVaried(list)));
        importer = new ImportViewModel(bench, prompts, data -> chosen.set(data.name()));
        for (Calibration.Term term : Calibration.Term.ALL) {
            free.put(
                    term,
                    bench.session()
                            .bind(
                                    SimpleBooleanProperty::new,
                                    scenario -> scenario.choices().free().contains(term),
                                    (scenario, isFree) -> scenario.withChoices(
                                            scenario.choices().withFree(term, isFree))));
            calibration.put(
                    term,
                    FieldViewModel.of(
                            bench.session(),
                            scenario -> formatTerm(scenario, term),
                            (scenario, text) -> withTerm(scenario, term, text)));
        }
        Watch.later(() -> calibration.values().forEach(FieldViewModel::refresh), chosen);

        fitting = new OnDemand<>(
                bench, this::fitQuestion, (fitted, asked) -> fitted.fit().scenario(), chosen, together, scheme);
        Watch.later(
                () -> fit.set(finishedFit().map(shown -> shown.results().value().fit())), fitting.shownProperty());
        figure.withEditsOf(bench.session());
        bench.results().follow(bench.display().showing(Page.DATA), this::show, chosen, together, scheme, fit);
    }

    private static List<Parameter> varied(Scenario scenario) {
        return scenario.choices().varied().orElse(List.of(Parameter.BUFFER_MOLARITY, Parameter.PUMP_RATE));
    }

    public DataQuestion dataQuestion() {
        Scenario scenario = bench.scenario();
        return new DataQuestion(
                inView(scenario).stream().map(Dataset::name).toList(),
                scenario.chain().schemeOrFirst(scheme.get()).key());
    }

    private FitQuestion fitQuestion() {
        DataQuestion shown = dataQuestion();
        return new FitQuestion(
                shown.data(),
                shown.scheme(),
                varied(bench.scenario()),
                bench.scenario().choices().free());
    }

    private Optional<OnDemand.Shown<FitQuestion.Fitted>> finishedFit() {
        return fitting.shownProperty().get().filter(OnDemand.Shown::applies);
    }

    private void show(Source source) {
        finishedFit()
                .ifPresentOrElse(
                        shown -> figure.show(shown.question(), shown.answer()),
                        () -> figure.show(dataQuestion(), dataQuestion().answer(bench.scenario(), source)));
    }

    private List<Dataset> inView(Scenario scenario) {
        Optional<Dataset> one = data(scenario);
        boolean isTrace = one.filter(data -> data.shows().isSignal()).isPresent();
        return together.get() && isTrace ? scenario.timeTraces() : one.stream().toList();
    }

    /** Turns to the data of an exported figure. */
    public Question ask(DataQuestion question) {
        chosen.set(question.data().get(0));
        together.set(question.data().size() > 1);
        scheme.set(question.scheme());
        // A finished fit would be shown in place of the data.
        fitting.clear();
        return dataQuestion();
    }

    /** Sets a fit up as an exported figure had it, and runs it. */
    public Question ask(FitQuestion question) {
        ask(new DataQuestion(question.data(), question.scheme()));
        varied.set(question.varied());
        free.forEach((term, isFree) -> isFree.set(question.free().contains(term)));
        run();
        return fitQuestion();
    }

    Optional<Dataset> data(Scenario scenario) {
        return scenario.data().stream()
                .filter(data -> data.name().equals(chosen.get()))
                .findFirst()
                .or(() -> scenario.data().stream().findFirst());
    }

    private String formatTerm(Scenario scenario, Calibration.Term term) {
        return data(scenario)
                .map(data -> Numbers.format(data.calibration().get(term), 5))
                .orElse("");
    }

    private Scenario withTerm(Scenario scenario, Calibration.Term term, String text) {
        Optional<Dataset> shown = data(scenario);
        if (shown.isEmpty()) {
            return scenario;
        }
        Dataset data = shown.get();
        Unit unit = term == Calibration.Term.DELAY ? Unit.SECOND : Unit.NONE;
        double value = Quantities.parseAny(term.key(), text, unit);
        return scenario.replaceData(data.with(data.calibration().with(term, value)));
    }

    void run() {
        calibration.values().forEach(FieldViewModel::commit);
        conditions.fields().forEach(FieldViewModel::commit);
        fitting.run();
    }

    BooleanProperty isFree(Calibration.Term term) {
        return Objects.requireNonNull(free.get(term));
    }

    void apply() {
        fit.get().ifPresent(found -> bench.session().replace(withPresentFigureSetup(found)));
    }

    /** Designs may have been kept, and charts edited, since the fit began. */
    private Scenario withPresentFigureSetup(Fit found) {
        return found.scenario().withFigureSetup(bench.scenario().figureSetup());
    }

    /** Keeps the fitted vesicle beside the present one, and turns to their error rates. */
    void compare() {
        fit.get().ifPresent(found -> {
            bench.compareWith(found.scenario(), "Fitted");
            bench.display().page.set(Page.OVERVIEW);
        });
    }

    /** Marks a point as left out, and fits again. The point stays in the data. */
    void leaveOut(String set, int point) {
        Dataset data = bench.scenario().dataset(set).orElseThrow();
        Set<Integer> leftOut = new HashSet<>(data.leftOut());
        leftOut.add(point);
        bench.session().edit(scenario -> scenario.replaceData(data.withLeftOut(leftOut)));
        run();
    }

    void restorePoints() {
        data(bench.scenario())
                .ifPresent(data -> bench.session().edit(scenario -> scenario.replaceData(data.withLeftOut(Set.of()))));
    }

    /** The fitted values, for one audience. */
    Table values(Audience audience) {
        return finishedFit().orElseThrow().answer().table().of(audience);
    }

    /** The fitted values, as a spreadsheet takes them. */
    String valuesAsText(String separator) {
        return values(Audience.WINDOW).separated(separator);
    }

    void exportValues() {
        String text = valuesAsText(",");
        prompts.choosePlace("fit.csv", List.of("csv")).ifPresent(file -> {
            if (prompts.attempt("The values cannot be saved", () -> SafeFiles.write(file, text))) {
                bench.display().status.set("Saved " + file + ".");
            }
        });
    }

    void remove() {
        bench.session()
                .edit(scenario -> scenario.withData(scenario.data().stream()
                        .filter(each -> !data(scenario).equals(Optional.of(each)))
                        .toList()));
    }
}
