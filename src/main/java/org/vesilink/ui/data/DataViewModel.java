package org.vesilink.ui.data;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Topic;
import org.vesilink.figure.question.DataQuestion;
import org.vesilink.figure.question.FitQuestion;
import org.vesilink.figure.question.Question;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.FitRequest;
import org.vesilink.fitting.Fitter;
import org.vesilink.io.FitTables;
import org.vesilink.io.SafeFiles;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.support.Progress;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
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
    final Job<FitWithFigure> fitting;

    /** The fit, for as long as the scenario is the one that it began with or the one that it found. */
    final ObjectProperty<Optional<Fit>> fit = new SimpleObjectProperty<>(Optional.empty());

    private final Workbench bench;
    private final Prompts prompts;
    private final Job<Figure> live;

    record FitWithFigure(Fit fit, Figure figure) {}

    private record Shown(Scenario scenario, Scheme scheme, List<String> sets) {
        Optional<DataQuestion> question() {
            return sets.isEmpty() ? Optional.empty() : Optional.of(new DataQuestion(sets, scheme.key()));
        }
    }

    public DataViewModel(Workbench bench, Prompts prompts) {
        this.bench = bench;
        ViewSettings settings = bench.display().settings;
        this.prompts = prompts;
        chosen = settings.of("");
        together = settings.flag(true);
        conditions = new ConditionsViewModel(bench.session(), this::data);
        Watch.later(conditions::refresh, chosen);
        scheme = settings.of(Scheme.OOK.key());
        varied = settings.of(List.of(Parameter.BUFFER_MOLARITY, Parameter.PUMP_RATE));
        importer = new ImportViewModel(bench, prompts, data -> chosen.set(data.name()));
        for (Calibration.Term term : Calibration.Term.ALL) {
            free.put(term, settings.flag(false));
            calibration.put(
                    term,
                    FieldViewModel.of(
                            bench.session(),
                            scenario -> formatTerm(scenario, term),
                            (scenario, text) -> withTerm(scenario, term, text)));
        }
        Watch.later(() -> calibration.values().forEach(FieldViewModel::refresh), chosen);
        fitting = bench.service().newJob("Fit", Job.Pace.LONG);
        fitting.dropWhenStale(bench, Scenario::hasSameLinkAndData);
        live = bench.service().newJob("Data", Job.Pace.QUICK);
        live.follow(
                bench.session(),
                bench.display().showing(Page.DATA),
                this::shown,
                shown -> (progress, partial) -> draw(shown),
                chosen,
                together,
                scheme);
        figure.explainBy(live);
        Watch.later(
                this::update,
                live.resultProperty(),
                live.freshnessProperty(),
                fitting.resultProperty(),
                fitting.freshnessProperty(),
                bench.session().scenarioProperty(),
                chosen,
                together,
                scheme);
    }

    private Shown shown(Scenario scenario) {
        return new Shown(
                scenario,
                scenario.chain().schemeOrFirst(scheme.get()),
                inView(scenario).stream().map(Dataset::name).toList());
    }

    private List<Dataset> inView(Scenario scenario) {
        Optional<Dataset> one = data(scenario);
        boolean isTrace = one.filter(data -> data.shows().isSignal()).isPresent();
        return together.get() && isTrace ? scenario.timeTraces() : one.stream().toList();
    }

    /** Turns to the data of an exported figure. */
    public void ask(DataQuestion question) {
        chosen.set(question.data().get(0));
        together.set(question.data().size() > 1);
        scheme.set(question.scheme());
        // A finished fit would be shown in place of the data.
        fitting.cancel();
    }

    /** Sets a fit up as an exported figure had it, and runs it. */
    public void ask(FitQuestion question) {
        ask(new DataQuestion(question.data(), question.scheme()));
        varied.set(question.varied());
        free.forEach((term, isFree) -> isFree.set(question.free().contains(term)));
        run();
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

    private static Figure draw(Shown shown) {
        return shown.question()
                .map(question -> question.draw(shown.scenario, Progress.NONE).figure())
                .orElseGet(() -> new Figure("Data", List.of(List.of(placeholder()))));
    }

    private static Panel placeholder() {
        return Panel.empty(
                Topic.FIT,
                Axis.linear(Quantity.TIME, 0, 1),
                Axis.linear("Measured", "", "", 0, 1),
                "Drop a CSV, text or .xlsx file on the window, or paste cells from a spreadsheet. The points are drawn on the charts, and the model can be fitted to them. To try it, see File → Open an Example.");
    }

    /** The last fit, if it still belongs to the scenario, the data and the scheme in view. */
    private Optional<FitWithFigure> currentFit() {
        if (fitting.freshness() != Freshness.CURRENT) {
            return Optional.empty();
        }
        Scenario now = bench.scenario();
        return fitting.computed()
                .filter(done -> done.scenario().hasSameLinkAndData(now)
                        || done.value().fit.scenario().hasSameLinkAndData(now))
                .map(Job.Computed::value)
                .filter(result -> isInView(result.fit, now));
    }

    private boolean isInView(Fit found, Scenario now) {
        return shown(now).sets.equals(found.setNames())
                && found.request().scheme().equals(now.chain().schemeOrFirst(scheme.get()));
    }

    private void update() {
        Optional<FitWithFigure> current = currentFit();
        fit.set(current.map(FitWithFigure::fit));
        current.<Question>map(result -> FitQuestion.of(result.fit))
                .or(() -> shown(bench.scenario()).question())
                .ifPresent(figure::setQuestion);
        current.ifPresentOrElse(
                result -> figure.show(result.figure, withPresentFigureSetup(result.fit)),
                () -> live.computed().ifPresent(done -> figure.show(done.value(), done.scenario())));
        figure.setFreshness(current.isPresent() ? Freshness.CURRENT : live.freshness());
    }

    ReadOnlyStringProperty chartFailureProperty() {
        return live.failureProperty();
    }

    void run() {
        calibration.values().forEach(FieldViewModel::commit);
        conditions.fields().forEach(FieldViewModel::commit);
        Scenario scenario = bench.scenario();
        try {
            FitRequest request = new FitRequest(
                    inView(scenario),
                    scenario.chain().schemeOrFirst(scheme.get()),
                    varied.get(),
                    Calibration.Term.ALL.stream()
                            .filter(term -> isFree(term).get())
                            .toList());
            fitting.run(scenario, (progress, partial) -> {
                Fit found = Fitter.fit(scenario, request, progress.stage(0, 0.7));
                return new FitWithFigure(
                        found, FitQuestion.draw(found, progress.stage(0.7, 1)).figure());
            });
        } catch (InputException refused) {
            fitting.fail(refused.getMessage());
        }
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

    /** The fitted values, as a spreadsheet takes them. */
    String valuesAsText(String separator) {
        StringWriter text = new StringWriter();
        try {
            FitTables.numeric(fit.get().orElseThrow()).writeSeparated(text, separator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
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
