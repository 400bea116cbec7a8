package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.question.source.Source;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Keyed;
import org.vesilink.support.KeyedEnum;

/** The figures that can be asked for by name: the paper's seven, after its captions, and the window's charts. */
public enum NamedFigure implements Question, KeyedEnum {
    HILL(
            "Hill curves",
            "Hill curves for n = 1, 2, 3, 4 and ∞, with the proton threshold and the operating interval.",
            PaperFigure.HILL),
    BUFFER("Buffer", "The buffer's attenuation θ(C) at 5 mM.", PaperFigure.BUFFER),
    MODULATION(
            "Modulation",
            "The protons under each scheme, with the LED's bars and the crossings of the proton threshold.",
            LinkChart.MODULATION),
    BOUNDS("Bounds", "How the upper and lower bounds on the loading and deloading times arise.", PaperFigure.BOUNDS),
    TIMING("Timing", "The loading and deloading times against the bit duration.", PaperFigure.TIMING),
    RECEIVED("Received", "The received signal at 0, 5 and 20 mM, with its slope as an inset.", PaperFigure.RECEIVED),
    BER("Error rate", "The bit error rate against the rate, unbuffered and at 20 mM.", PaperFigure.BER),
    OVERVIEW("Overview", "The six charts of the window's first tab.", TabQuestion.OVERVIEW),
    PROTONS("Protons", "The protons under all schemes in one chart.", LinkChart.PROTONS),
    TOTAL("Received total", "r(t) at the scenario's own buffer.", LinkChart.TOTAL),
    ARRIVAL("Arrival rate", "dr/dt at the scenario's own buffer.", LinkChart.ARRIVAL),
    COUNTS("Counts", "The count distributions of 0-bits and 1-bits.", new CountsQuestion()),
    ERRORS(
            "Errors by pattern",
            "The share of the errors that each pattern of neighbouring bits has.",
            new ErrorsQuestion()),
    EYE("Eye diagram", "The arrival rate of the study's first sequence, folded over two bits.", new EyeQuestion()),
    CHANNEL(
            "Channel",
            "The share of the molecules that has arrived, and its rate, beside those of the built-in channel.",
            new ChannelQuestion());

    public static final List<NamedFigure> ALL = List.of(values());
    public static final List<NamedFigure> PAPER = ALL.subList(0, OVERVIEW.ordinal());

    private final String label;
    private final String caption;
    private final Question question;

    NamedFigure(String label, String caption, Question question) {
        this.label = label;
        this.caption = caption;
        this.question = question;
    }

    @Override
    public String label() {
        return label;
    }

    public String caption() {
        return caption;
    }

    @Override
    public Answer answer(Scenario scenario, Source source) {
        return question.answer(scenario, source);
    }

    @Override
    public Overrides ignored(Scenario scenario) {
        return question.ignored(scenario);
    }

    @Override
    public Optional<ChartName> chart() {
        return Keyed.find(ChartName.ALL, key());
    }
}
