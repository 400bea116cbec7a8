package org.vesilink.ui.link;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.detection.Detection;
import org.vesilink.io.export.Picture;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.question.PlayQuestion;
import org.vesilink.question.PlayQuestion.Run;
import org.vesilink.question.Player;
import org.vesilink.question.Question;
import org.vesilink.question.Snapshot;
import org.vesilink.question.source.Results;
import org.vesilink.question.source.Source;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** A transmission with its molecules, and the clock that plays it. */
public final class LinkViewModel {
    /** Multiples of real time. Only the slowest shows a single molecule's way. */
    public static final List<Double> SPEEDS = List.of(0.01, 0.1, 0.5, 1.0, 2.0, 5.0);

    /** The keys of the {@link Player}s; the second may be empty. */
    public final ObjectProperty<String> first;

    public final ObjectProperty<String> second;
    public final ObjectProperty<Double> speed;
    public final BooleanProperty playing;
    /** In the upper row's bits from the start, so that a change of the bit duration does not move it. */
    public final DoubleProperty position;
    /** The charts under the scenes, for export. */
    public final FigureViewModel figure = new FigureViewModel();

    public final ObjectProperty<Optional<PlayQuestion.Play>> play = new SimpleObjectProperty<>(Optional.empty());

    private final Workbench bench;
    private final BooleanProperty ticking = new SimpleBooleanProperty();
    private final ObjectProperty<Integer> draw;
    private List<Scheme> scenarioSchemes = Scheme.PAPER;

    public LinkViewModel(Workbench bench) {
        this.bench = bench;
        ViewSettings settings = bench.display().settings;
        first = settings.of(Scheme.OOK.key());
        second = settings.of("");
        speed = settings.of(1.0);
        playing = settings.flag(false);
        position = settings.number(0);
        draw = settings.of(0);
        ReadOnlyBooleanProperty showing = bench.display().showing(Page.LINK);
        Watch.now(this::adoptSchemes, bench.session().scenarioProperty());
        Watch.later(this::followLesson, bench.display().pointer, bench.display().predicting);
        figure.withEditsOf(bench.session());
        bench.results().follow(showing, this::show, first, second, draw);
        Watch.now(
                () -> ticking.set(playing.get()
                        && showing.get()
                        && !bench.display().iconified.get()),
                playing,
                showing,
                bench.display().iconified);
    }

    /** A lesson's question starts at the first bit. Its answer rests on the counts, so an animation that was never started shows its end. */
    private void followLesson() {
        if (!bench.display().pointer.get().equals("link")) {
            return;
        }
        if (bench.display().predicting.get()) {
            position.set(0);
        } else if (position.get() == 0 && !playing.get()) {
            position.set(length());
        }
    }

    private List<Player> players(Scenario scenario) {
        return Stream.concat(
                        Stream.of(Player.findOrFirst(scenario, first.get())),
                        Player.find(scenario, second.get()).stream())
                .distinct()
                .toList();
    }

    private void show(Source source) {
        PlayQuestion question = new PlayQuestion(
                players(bench.scenario()).stream().map(Player::key).toList(), draw.get());
        Results<PlayQuestion.Play> results = question.results(bench.scenario(), source);
        play.set(results.own().value());
        position.set(Math.min(position.get(), length()));
        figure.show(question, question.answer(results, source));
    }

    /** When the scenario comes to have only one or two schemes, those are the ones to play. */
    private void adoptSchemes() {
        List<Scheme> schemes = bench.scenario().schemes();
        if (!schemes.equals(scenarioSchemes) && schemes.size() <= 2) {
            first.set(schemes.get(0).key());
            second.set(schemes.stream().skip(1).findFirst().map(Scheme::key).orElse(""));
        }
        scenarioSchemes = schemes;
    }

    /** The upper row's bits that it takes for both rows to finish. */
    public int length() {
        return runs().mapToInt(run -> (int) Math.ceil(run.sent().duration() / bitDuration() - 1e-9))
                .max()
                .orElse(bench.scenario().bits().length());
    }

    /** How many of a row's own bits the clock has passed. */
    double position(Run run) {
        return Math.min(
                run.sent().sent().length(),
                position.get() * (bitDuration() / run.sent().modulator().bitDuration()));
    }

    /** Moves the clock to a place in a row's own bits. */
    void moveTo(Run run, double bits) {
        position.set(Numbers.clamp(bits * (run.sent().modulator().bitDuration() / bitDuration()), 0, length()));
    }

    private double bitDuration() {
        return play.get().map(known -> known.sent().modulator().bitDuration()).orElse(1.0);
    }

    private Stream<Run> runs() {
        return play.get().stream().flatMap(known -> known.runs().stream());
    }

    /** Seconds since the start of the transmission. */
    public double time() {
        return position.get() * bitDuration();
    }

    /** At the end, playing starts over. */
    public void togglePlay() {
        if (!playing.get() && position.get() >= length()) {
            position.set(0);
        }
        playing.set(!playing.get());
    }

    /** Pauses at the next bit boundary, or at the one before. */
    public void step(int direction) {
        playing.set(false);
        position.set(Numbers.clamp(
                direction > 0 ? Math.floor(position.get()) + 1 : Math.ceil(position.get()) - 1, 0, length()));
    }

    /** Lets some seconds of the viewer's time pass. */
    public void advance(double seconds) {
        position.set(Math.min(length(), position.get() + seconds * speed.get() / bitDuration()));
        if (position.get() >= length()) {
            playing.set(false);
        }
    }

    /** Sets the tab up as an exported figure had it. */
    public Question ask(PlayQuestion question) {
        first.set(question.players().get(0));
        second.set(question.players().stream().skip(1).findFirst().orElse(""));
        draw.set(question.redraws());
        return question;
    }

    /** The picture as it stands, for export. */
    public Picture picture() {
        Snapshot charts = figure.snapshot(-1);
        PlayQuestion.Play shown =
                play.get().orElseThrow(() -> new InputException("There is no picture to export yet."));
        return new Picture(
                "Animation", charts, new AnimationDrawing(shown.runs(), time(), charts.scenario(), disclaimer()));
    }

    public void drawOtherMolecules() {
        draw.set(draw.get() + 1);
    }

    /** True only while frames are needed: playing, on the tab in front, in a window that is not minimised. */
    public ReadOnlyBooleanProperty tickingProperty() {
        return ticking;
    }

    /** What a viewer must know to read the picture rightly. */
    public String disclaimer() {
        int stride = runs().mapToInt(run -> run.particles().stride()).max().orElse(1);

        return "Not to scale: sizes and distances are distorted, and each symbol inside stands for many. Molecules fade as they drift off."
                + (runs().anyMatch(run ->
                                run.sent().scenario().chain().channel().isPresent())
                        ? " A table tells only when molecules arrive, so none are drawn on their way."
                        : "")
                + (stride > 1 ? " One in " + stride + " is drawn; all are counted." : "")
                + (anyRun(each -> Double.isFinite(each.number(Parameter.HALF_LIFE)))
                        ? " They vanish as they decay."
                        : "")
                + (anyRun(each -> Double.isFinite(each.number(Parameter.RECEIVER_REACTIVITY)))
                        ? " Some bounce off the receiver."
                        : "")
                + (anyRun(each -> each.number(Parameter.BACKGROUND_RATE) > 0)
                        ? " The background is counted, but not drawn."
                        : "")
                + (runs().anyMatch(run -> run.sent().scenario().mode().isBatch())
                        ? " This is the batch's mean release."
                        : "");
    }

    private boolean anyRun(Predicate<Parameters> test) {
        return runs().anyMatch(run -> test.test(run.sent().scenario().parameters()));
    }

    /** The state of play in words, for a screen reader. It changes once for each bit. */
    public String spoken() {
        return runs().map(this::spoken).collect(Collectors.joining(" "));
    }

    private String spoken(Run run) {
        int done = (int) position(run);
        String name = Markup.plain(run.name());
        if (done == 0) {
            return name + " is at the start.";
        }
        Detection detected = run.detected();
        String threshold =
                detected.thresholds().isEmpty() ? "" : " against a count threshold of " + detected.thresholdText();
        return name + ", bit " + done + ": sent " + detected.sent().digits().charAt(done - 1) + ", counted "
                + detected.counts()[done - 1] + threshold + ", read "
                + (detected.isWrong(done - 1) ? "wrongly" : "rightly") + ". Errors so far: " + detected.errors(done)
                + ".";
    }
}
