package org.vesilink.ui.results;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.detection.Noise;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.BatchCharts;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.question.Question;
import org.vesilink.question.TabQuestion;
import org.vesilink.question.WhoFailsQuestion;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Overlay;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Factors;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The large BER chart with its settings and Monte Carlo points, and the counts at the present bit duration. */
public final class ErrorRateViewModel {
    public final FigureViewModel figure = new FigureViewModel(Topic.BER);
    public final FieldViewModel lowestRate;
    public final FieldViewModel highestRate;
    public final FieldViewModel rateCount;
    public final Map<BerField, FieldViewModel> fields = new EnumMap<>(BerField.class);
    public final ObjectProperty<Noise> noise;
    public final BooleanProperty monteCarlo;

    /** The ends of the range slider: the rates' logarithms to base 10. */
    public final DoubleProperty logLowest;

    public final DoubleProperty logHighest;

    /** The factor that the chart of who fails has along x; empty for the first with a spread. */
    final ObjectProperty<Optional<Parameter>> factor;

    final FieldViewModel target;

    private final Workbench bench;

    private final StringProperty remark = new SimpleStringProperty("");

    public ErrorRateViewModel(Workbench bench) {
        this.bench = bench;
        Session session = bench.session();

        factor = bench.display().settings.of(Optional.empty());
        target = bench.targetField();
        noise = session.bind(
                SimpleObjectProperty<Noise>::new,
                scenario -> scenario.ber().noise(),
                (scenario, value) -> scenario.withBer(scenario.ber().withNoise(value)));
        monteCarlo = session.bind(
                SimpleBooleanProperty::new,
                scenario -> scenario.ber().method() == BerMethod.MONTE_CARLO,
                (scenario, on) ->
                        scenario.withBer(scenario.ber().withMethod(on ? BerMethod.MONTE_CARLO : BerMethod.EXACT)));
        logLowest = end(session, true);
        logHighest = end(session, false);

        lowestRate = rates(
                rates -> Numbers.format(Collections.min(rates), 5),
                (rates, typed) -> spaced(BerField.rate(typed), Collections.max(rates), rates.size()));
        highestRate = rates(
                rates -> Numbers.format(Collections.max(rates), 5),
                (rates, typed) -> spaced(Collections.min(rates), BerField.rate(typed), rates.size()));
        rateCount = rates(
                rates -> Integer.toString(rates.size()),
                (rates, typed) -> spaced(Collections.min(rates), Collections.max(rates), (int)
                        Quantities.parseWhole("the number of rates", typed, 2, Limits.RATES)));
        for (BerField field : List.of(
                BerField.BUFFER_MOLARITIES,
                BerField.SEQUENCE_COUNT,
                BerField.SEQUENCE_LENGTH,
                BerField.SEED,
                BerField.TRIALS)) {
            fields.put(
                    field,
                    FieldViewModel.of(
                            session,
                            scenario -> text(field.get(scenario.ber())),
                            (scenario, typed) -> scenario.withBer(set(field, scenario.ber(), typed))));
        }
        Watch.now(
                () -> {
                    BerSettings settings = session.scenario().ber();

                    int given = settings.sequences().given().size();
                    remark.set(
                            given == 0
                                    ? ""
                                    : "The scenario's own " + given
                                            + " sequences are in use. Changing the count, length or seed replaces them.");
                },
                session.scenarioProperty());

        figure.follow(bench, bench.display().showing(Page.ERROR_RATE), this::question, factor);
    }

    /** The thumbs stop short of each other. */
    private static DoubleProperty end(Session session, boolean lowest) {
        return session.<Number, DoubleProperty>bind(
                SimpleDoubleProperty::new,
                scenario -> Math.log10(
                        lowest
                                ? Collections.min(scenario.ber().rates())
                                : Collections.max(scenario.ber().rates())),
                (scenario, log) -> {
                    List<Double> rates = scenario.ber().rates();
                    double rate = Numbers.round(Math.pow(10, log.doubleValue()), 2);
                    double low = lowest ? rate : Collections.min(rates);
                    double high = lowest ? Collections.max(rates) : rate;
                    return low < high
                            ? scenario.withBer(scenario.ber().withRates(spaced(low, high, rates.size())))
                            : scenario;
                });
    }

    /** A whole drag is one step of the history. */
    public void dragging(boolean begins) {
        if (begins) {
            bench.session().beginGesture();
        } else {
            bench.session().endGesture();
        }
    }

    private FieldViewModel rates(
            Function<List<Double>, String> show, BiFunction<List<Double>, String, List<Double>> apply) {
        return FieldViewModel.of(
                bench.session(),
                scenario -> show.apply(scenario.ber().rates()),
                (scenario, typed) -> scenario.withBer(
                        scenario.ber().withRates(apply.apply(scenario.ber().rates(), typed))));
    }

    private static List<Double> spaced(double lowest, double highest, int count) {
        if (lowest >= highest) {
            throw new InputException("rates: the lowest rate must be below the highest.");
        }
        return Numbers.steps(lowest, highest, Math.max(2, count), true);
    }

    private static String text(Object value) {
        return value instanceof List<?> list
                ? list.stream().map(item -> Numbers.format((Double) item, 6)).collect(Collectors.joining("; "))
                : value.toString();
    }

    private static BerSettings set(BerField field, BerSettings settings, String typed) {
        if (field.isList()) {
            return field.set(settings, typed.isBlank() ? List.of(BerField.AUTO) : Quantities.split(field.key(), typed));
        }
        return field.set(
                field == BerField.TRIALS ? settings : BerField.SEQUENCES.set(settings, List.of()), List.of(typed));
    }

    private WhoFailsQuestion whoFails() {
        return new WhoFailsQuestion(factor.get(), bench.targetBer());
    }

    /** An export names the choices for who fails only where they make a difference. */
    private Question question() {
        boolean chosen = !whoFails().equals(WhoFailsQuestion.USUAL);
        return chosen && bench.scenario().mode().isBatch() ? whoFails() : TabQuestion.ERROR_RATE;
    }

    /** Takes over an exported figure's factor and target, and returns the question that the charts then answer. */
    public Question ask(WhoFailsQuestion asked) {
        factor.set(asked.factor());
        if (bench.scenario().mode().isBatch()) {
            bench.setTargetBer(asked.targetBer());
        }
        return question();
    }

    private Parameter shownFactor() {
        return whoFails().factorOf(bench.scenario().parameters());
    }

    /** With a background the counts are Poisson, whatever noise is chosen. */
    ObservableValue<Boolean> hasBackground() {
        return bench.session()
                .scenarioProperty()
                .map(scenario -> scenario.parameters().number(Parameter.BACKGROUND_RATE) > 0);
    }

    ObservableValue<Boolean> isBatch() {
        return bench.session()
                .scenarioProperty()
                .map(scenario -> scenario.mode().isBatch());
    }

    /** Keeps the clicked vesicle and the nominal one as compared designs, and turns to their charts. */
    void load(Panel chart, double x, double y) {
        Optional<Factors> clicked = bench.results()
                .summary()
                .reception()
                .own()
                .value()
                .filter(reception -> chart.topic() == Topic.YIELD)
                .flatMap(reception -> BatchCharts.nearest(reception, shownFactor(), chart, x, y));
        clicked.ifPresent(factors -> {
            Scenario batch = bench.scenario();
            bench.session().beginGesture();
            if (batch.designs().stream().noneMatch(design -> design.overlay().equals(Overlay.of(batch.nominal())))) {
                bench.compareWith(batch.nominal(), "Nominal");
            }
            bench.compareWith(
                    batch.withParameters(factors.into(batch.parameters())),
                    shownFactor().label() + " " + Numbers.format(factors.get(shownFactor()), 3));
            bench.session().endGesture();
            bench.display().page.set(Page.OVERVIEW);
        });
    }

    /** The study's settings in one line, which stands for them while they are folded away. */
    ObservableValue<String> summary() {
        return bench.session().scenarioProperty().map(scenario -> {
            BerSettings ber = scenario.ber();
            Sequences sequences = ber.sequences();
            String bits = sequences.given().isEmpty()
                    ? sequences.count() + " sequences of " + sequences.length() + " bits"
                    : "your own sequences";
            String rates = Numbers.format(Collections.min(ber.rates()), 3) + " to "
                    + Unit.BIT_PER_SECOND.show(Collections.max(ber.rates()), 3);
            return "Study settings  ·  " + rates + ", " + bits
                    + (scenario.mode().studySamples() ? ", sampled" : "");
        });
    }

    public FieldViewModel field(BerField field) {
        return Objects.requireNonNull(fields.get(field));
    }

    public ReadOnlyStringProperty remarkProperty() {
        return remark;
    }

    public List<ReadOnlyStringProperty> errors() {
        return Stream.concat(Stream.of(lowestRate, highestRate, rateCount, target), fields.values().stream())
                .map(FieldViewModel::errorProperty)
                .toList();
    }

    /** Whether anything is sampled, so that the trials count. */
    public ObservableValue<Boolean> isSampled() {
        return bench.session()
                .scenarioProperty()
                .map(scenario -> scenario.mode().studySamples());
    }
}
