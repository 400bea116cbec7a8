package org.vesilink.ui.link;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.vesilink.detection.Detection;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Tag;
import org.vesilink.figure.chart.DetectionCharts;
import org.vesilink.figure.chart.SignalCharts;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;
import org.vesilink.study.particles.Particles;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.Job;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.ViewSettings;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** A transmission with its molecules, and the clock that plays it. */
public final class LinkViewModel {
    /** Multiples of real time. Only the slowest shows a single molecule's way. */
    public static final List<Double> SPEEDS = List.of(0.01, 0.1, 0.5, 1.0, 2.0, 5.0);

    /** The keys of the schemes to play; the second may be empty. */
    public final ObjectProperty<String> first;

    public final ObjectProperty<String> second;
    public final ObjectProperty<Double> speed;
    public final BooleanProperty playing;
    /** In bits from the start, so that a change of the bit duration does not move it. */
    public final DoubleProperty position;
    /** The charts under the scenes, for export. */
    public final FigureViewModel figure = new FigureViewModel();

    public final Job<Play> job;

    private final Workbench bench;
    private final BooleanProperty ticking = new SimpleBooleanProperty();
    private final ObjectProperty<Integer> draw;
    private List<Scheme> scenarioSchemes = Scheme.PAPER;

    /** One scheme's molecules, and its two charts. */
    public record Run(Particles particles, Detection detected, Panel protons, Panel counts) {}

    /** Everything that the tab draws. */
    public record Play(Transmission sent, List<Run> runs) {}

    private record Request(Scenario scenario, long seed) {}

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
        Watch.later(
                () -> position.set(bench.display().pointer.get().equals("link") ? 0 : position.get()),
                bench.display().pointer);
        job = bench.service().newJob("Link", Job.Pace.QUICK);
        job.follow(
                bench.session(),
                showing,
                scenario -> new Request(
                        scenario.withSchemes(Stream.concat(
                                        Stream.of(scenario.chain().schemeOrFirst(first.get())),
                                        Keyed.find(scenario.chain().allSchemes(), second.get()).stream())
                                .toList()),
                        scenario.ber().sequences().seed() + draw.get()),
                request -> (progress, partial) -> play(request),
                first,
                second,
                draw);
        Watch.now(
                () -> job.result().ifPresent(play -> {
                    position.set(Math.min(position.get(), length()));
                    figure.show(
                            new Figure(
                                    "Link",
                                    List.of(play.runs.stream()
                                            .flatMap(run -> Stream.of(run.protons, run.counts))
                                            .toList())),
                            play.sent.scenario());
                }),
                job.resultProperty());
        figure.follow(job);
        Watch.now(
                () -> ticking.set(playing.get()
                        && showing.get()
                        && !bench.display().iconified.get()),
                playing,
                showing,
                bench.display().iconified);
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

    private static Play play(Request request) {
        Transmission sent = Transmission.runningOn(request.scenario);
        if (sent.traces().isEmpty()) {
            throw new InputException(String.join(" ", sent.warnings()));
        }
        return new Play(
                sent,
                sent.traces().stream()
                        .map(trace -> {
                            Particles particles = Particles.of(sent, trace, request.seed, true);
                            Detection detected = particles.detected(sent);
                            return new Run(
                                    particles,
                                    detected,
                                    SignalCharts.protons(sent, List.of(trace))
                                            .withTitle(Tag.of(trace.scheme()).label() + " protons"),
                                    DetectionCharts.counts(trace.scheme(), detected));
                        })
                        .toList());
    }

    public int length() {
        return job.result()
                .map(play -> play.sent.sent().length())
                .orElse(bench.scenario().bits().length());
    }

    private double bitDuration() {
        return job.result().map(play -> play.sent.modulator().bitDuration()).orElse(1.0);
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

    public void drawOtherMolecules() {
        draw.set(draw.get() + 1);
    }

    /** True only while frames are needed: playing, on the tab in front, in a window that is not minimised. */
    public ReadOnlyBooleanProperty tickingProperty() {
        return ticking;
    }

    /** What a viewer must know to read the picture rightly. */
    public String disclaimer() {
        int stride = job.result().stream()
                .flatMap(play -> play.runs.stream())
                .mapToInt(run -> run.particles.stride())
                .max()
                .orElse(1);
        return "Not to scale: sizes and distances are distorted, and each symbol inside stands for many. Molecules fade as they drift off."
                + (stride > 1 ? " One in " + stride + " is drawn; all are counted." : "");
    }

    /** The state of play in words, for a screen reader. It changes once for each bit. */
    public String spoken() {
        int done = (int) position.get();
        return job.result().stream()
                .flatMap(play -> play.runs.stream())
                .map(run -> {
                    Detection detected = run.detected;
                    String name = run.particles.trace().scheme().label();
                    return done == 0
                            ? name + " is at the start."
                            : name + ", bit " + done + ": sent "
                                    + detected.sent().digits().charAt(done - 1) + ", counted "
                                    + detected.counts()[done - 1]
                                    + (detected.thresholds().isEmpty()
                                            ? ""
                                            : " against a count threshold of " + detected.thresholdText())
                                    + ", read " + (detected.isWrong(done - 1) ? "wrongly" : "rightly")
                                    + ". Errors so far: " + detected.errors(done) + ".";
                })
                .collect(Collectors.joining(" "));
    }
}
