package org.vesilink.ui.data;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Quantity;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.BerCharts;
import org.vesilink.figure.chart.DataCharts;
import org.vesilink.figure.chart.VesicleCharts;
import org.vesilink.fitting.Fit;
import org.vesilink.fitting.FitRequest;
import org.vesilink.fitting.Fitter;
import org.vesilink.fitting.PredictedBer;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Reception;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Freshness;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** One set of the scenario's data beside the model, which follows the sliders; and its fit. */
public final class DataViewModel {
    public final FigureViewModel figure = new FigureViewModel(Topic.FIT, Topic.OUTLOOK);
    public final ImportViewModel importer;

    /** The name of the data in view. */
    final ObjectProperty<String> chosen;

    final ObjectProperty<String> scheme;
    final ObjectProperty<List<Parameter>> varied;
    final Map<Calibration.Term, BooleanProperty> free = new EnumMap<>(Calibration.Term.class);
    final Map<Calibration.Term, FieldViewModel> calibration = new EnumMap<>(Calibration.Term.class);
    final Job<Outcome> fitting;

    /** The fit, for as long as the scenario is the one that it began with or the one that it found. */
    final ObjectProperty<Optional<Fit>> fit = new SimpleObjectProperty<>(Optional.empty());

    private final Workbench bench;
    private final Job<Figure> live;

    record Outcome(Fit fit, Figure figure) {}

    private record Shown(Scenario scenario, Scheme scheme, Optional<Dataset> data) {}

    public DataViewModel(Workbench bench, Prompts prompts) {
        this.bench = bench;
        ViewSettings settings = bench.display().settings;
        chosen = settings.of("");
        scheme = settings.of(Scheme.OOK.key());
        varied = settings.of(List.of(Parameter.BUFFER_MOLARITY, Parameter.PUMP_RATE));
        importer = new ImportViewModel(bench, prompts, data -> chosen.set(data.name()));
        for (Calibration.Term term : Calibration.Term.ALL) {
            free.put(term, settings.flag(false));
            calibration.put(
                    term,
                    FieldViewModel.of(
                            bench.session(),
                            scenario -> data(scenario)
                                    .map(data ->
                                            Numbers.format(data.calibration().get(term), 5))
                                    .orElse(""),
                            (scenario, text) -> data(scenario)
                                    .map(data -> scenario.replaceData(data.with(data.calibration()
                                            .with(
                                                    term,
                                                    Quantities.parse(
                                                            term.key(),
                                                            text,
                                                            term == Calibration.Term.DELAY ? Unit.SECOND : Unit.NONE,
                                                            -1e100,
                                                            1e100)))))
                                    .orElse(scenario)));
        }
        Watch.later(() -> calibration.values().forEach(FieldViewModel::refresh), chosen);
        fitting = bench.service().newJob("Fit", Job.Pace.LONG);
        fitting.dropWhenStale(bench, Scenario::equals);
        live = bench.service().newJob("Data", Job.Pace.QUICK);
        live.follow(
                bench.session(),
                bench.display().showing(Page.DATA),
                scenario -> new Shown(scenario, scenario.chain().schemeOrFirst(scheme.get()), data(scenario)),
                shown -> (progress, partial) -> draw(shown),
                chosen,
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
                scheme);
    }

    Optional<Dataset> data(Scenario scenario) {
        return scenario.data().stream()
                .filter(data -> data.name().equals(chosen.get()))
                .findFirst()
                .or(() -> scenario.data().stream().findFirst());
    }

    private static Figure draw(Shown shown) {
        return new Figure(
                "Data",
                List.of(
                        shown.data
                                .map(data -> switch (data.shows()) {
                                    case ACTIVATION ->
                                        List.of(VesicleCharts.hill(new Modulator(shown.scenario.parameters())));
                                    case BER ->
                                        List.of(BerCharts.ber(
                                                BerStudy.of(shown.scenario
                                                                .exact()
                                                                .withBer(shown.scenario
                                                                        .exact()
                                                                        .ber()
                                                                        .withTrials(Math.min(
                                                                                Reception.MOST_ROUNDS,
                                                                                shown.scenario
                                                                                        .ber()
                                                                                        .trials()))))
                                                        .points(),
                                                List.of()));
                                    default -> DataCharts.beside(shown.scenario, shown.scheme, data);
                                })
                                .orElseGet(
                                        () -> List.of(
                                                Panel.empty(
                                                        Topic.FIT,
                                                        Axis.linear(Quantity.TIME, 0, 1),
                                                        Axis.linear("Measured", "", "", 0, 1),
                                                        "Drop a CSV, text or .xlsx file on the window, or paste cells from a spreadsheet. The points are drawn on the charts, and the model can be fitted to them. To try it, see File → Open an Example.")))));
    }

    private void update() {
        Scenario now = bench.scenario();
        Optional<Outcome> current = fitting.computed()
                .filter(done -> fitting.freshness() == Freshness.CURRENT
                        && (done.scenario().equals(now)
                                || done.value().fit.scenario().equals(now)))
                .map(Job.Computed::value)
                .filter(outcome -> data(now)
                                .map(Dataset::name)
                                .equals(Optional.of(outcome.fit.data().name()))
                        && outcome.fit.request().scheme().equals(now.chain().schemeOrFirst(scheme.get())));
        fit.set(current.map(Outcome::fit));
        current.ifPresentOrElse(
                outcome -> figure.show(outcome.figure, outcome.fit.scenario()),
                () -> live.computed().ifPresent(done -> figure.show(done.value(), done.scenario())));
        figure.setFreshness(current.isPresent() ? Freshness.CURRENT : live.freshness());
    }

    ReadOnlyStringProperty troubleProperty() {
        return live.failureProperty();
    }

    void run() {
        calibration.values().forEach(FieldViewModel::commit);
        Scenario scenario = bench.scenario();
        try {
            FitRequest request = new FitRequest(
                    data(scenario).orElseThrow(),
                    scenario.chain().schemeOrFirst(scheme.get()),
                    varied.get(),
                    Calibration.Term.ALL.stream()
                            .filter(term -> isFree(term).get())
                            .toList());
            fitting.run(scenario, (progress, partial) -> {
                Fit found = Fitter.fit(scenario, request, progress.stage(0, 0.7));
                return new Outcome(found, DataCharts.fit(found, PredictedBer.of(found, progress.stage(0.7, 1))));
            });
        } catch (InputException refused) {
            fitting.fail(refused.getMessage());
        }
    }

    BooleanProperty isFree(Calibration.Term term) {
        return Objects.requireNonNull(free.get(term));
    }

    void apply() {
        fit.get().ifPresent(found -> bench.session().replace(found.scenario()));
    }

    void remove() {
        bench.session()
                .edit(scenario -> scenario.withData(scenario.data().stream()
                        .filter(each -> !data(scenario).equals(Optional.of(each)))
                        .toList()));
    }
}
