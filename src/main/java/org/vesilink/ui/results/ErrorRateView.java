package org.vesilink.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import org.vesilink.detection.Noise;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerField;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.Watch;

/** The BER study's settings above its charts. */
public final class ErrorRateView extends StackPane {
    public ErrorRateView(ErrorRateViewModel model, Display display, FigureActions actions) {
        Node rates = Widgets.captioned(
                "Rates (bit/s)",
                Widgets.row(
                        Widgets.identified(Widgets.field(model.lowestRate, "Lowest rate", 3), "lowest-rate"),
                        range(model),
                        Widgets.field(model.highestRate, "Highest rate", 3)));
        Node buffers = Widgets.captionedField("Buffers (mM)", model.field(BerField.BUFFER_MOLARITIES), 6, "buffers");
        Widgets.tip(buffers, () -> "A list such as 0; 5; 20. \"auto\" is 0 and the slider's buffer.");
        CheckBox monteCarlo = Widgets.identified(Widgets.check("Monte Carlo", model.monteCarlo), "monte-carlo");
        Widgets.tip(
                monteCarlo,
                () ->
                        "Draws every count at random, as the paper does, and overlays the estimates on the exact curves.");
        FlowPane settings = Widgets.toolRow(
                rates,
                Widgets.captionedField("Points", model.rateCount, 2, "rate-count"),
                buffers,
                Widgets.captionedField("Sequences", model.field(BerField.SEQUENCE_COUNT), 3, "sequence-count"),
                Widgets.captionedField("Bits each", model.field(BerField.SEQUENCE_LENGTH), 3, "sequence-length"),
                Widgets.captionedField("Seed", model.field(BerField.SEED), 3, "seed"),
                noise(model),
                monteCarlo,
                Widgets.shownWhen(
                        Widgets.captionedField("Trials", model.field(BerField.TRIALS), 4, "trials"),
                        model.isSampled()));
        TitledPane fold = Widgets.identified(Widgets.styled(new TitledPane("", settings), "fold"), "study-settings");
        fold.textProperty().bind(model.summary());
        fold.setAnimated(false);
        fold.setExpanded(false);
        VBox choices = Widgets.styled(new VBox(fold, Widgets.shownWhen(whoFails(model), model.isBatch())), "settings");
        Label remark = Widgets.paragraph("", "muted");
        remark.textProperty().bind(model.remarkProperty());
        Node controls = Widgets.styled(
                new VBox(
                        Widgets.shownWhen(
                                choices, display.presenting.or(display.lessons).not()),
                        Widgets.shownWhen(remark, model.remarkProperty().isNotEmpty()),
                        Widgets.errors(model.errors())),
                "controls");
        FigureView charts = new FigureView(model.figure, display, actions);
        charts.onChoosePanel((panel, at) -> model.load(panel, at.getX(), at.getY()));
        getChildren().add(Widgets.page(controls, charts));
    }

    /** A background leaves no choice. The user's own is kept, and comes back when the background goes. */
    private static Node noise(ErrorRateViewModel model) {
        Node choice = Widgets.choice(
                "Noise model",
                List.of(Noise.values()),
                noise -> noise == Noise.BINOMIAL ? "Binomial" : "Poisson",
                model.noise);
        TextField fixed = Widgets.identified(new TextField("Poisson (background)"), "fixed-noise");
        fixed.setEditable(false);
        fixed.setAccessibleText("Noise model");
        fixed.setPrefColumnCount(11);
        Node noise = Widgets.captioned(
                "Noise",
                new StackPane(
                        Widgets.shownWhen(
                                Widgets.identified(choice, "noise"),
                                model.hasBackground().map(has -> !has)),
                        Widgets.shownWhen(fixed, model.hasBackground())));
        Widgets.tip(
                noise,
                () ->
                        "How a count varies. With any background it is Poisson, as foreign molecules are not among those released.");
        return noise;
    }

    private static Node whoFails(ErrorRateViewModel model) {
        Node target = Widgets.captionedField("Target BER", model.target, 4, "yield-target");
        Widgets.tip(
                target,
                () -> "A transmitter with a higher BER fails. The yield in the read-out is the share of the others.");
        return Widgets.row(Widgets.captioned("Who fails, by", factorChoice(model)), target);
    }

    private static Node factorChoice(ErrorRateViewModel model) {
        List<Optional<Parameter>> factors = Stream.concat(
                        Stream.of(Optional.<Parameter>empty()),
                        Parameter.FACTORS.stream().map(Optional::of))
                .toList();
        return Widgets.choice(
                "Factor along x",
                factors,
                factor -> factor.map(Parameter::label).orElse("First with a spread"),
                model.factor);
    }

    /** It covers 0.01 to 100 bit/s. A rate typed beyond that leaves its thumb at the end. */
    private static Node range(ErrorRateViewModel model) {
        RangeSlider slider = Widgets.identified(new RangeSlider(-2, 2, -2, 2), "rate-range");
        slider.setAccessibleText("Range of the rates");
        slider.setBlockIncrement(0.1);
        BooleanProperty following = new SimpleBooleanProperty();
        Watch.now(
                () -> {
                    following.set(true);
                    slider.setHighValue(slider.getMax());
                    slider.setLowValue(model.logLowest.get());
                    slider.setHighValue(model.logHighest.get());
                    following.set(false);
                },
                model.logLowest,
                model.logHighest);
        Map.of(slider.lowValueProperty(), model.logLowest, slider.highValueProperty(), model.logHighest)
                .forEach((thumb, end) -> Watch.later(
                        () -> {
                            if (!following.get()) {
                                end.set(thumb.get());
                            }
                        },
                        thumb));
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> model.dragging(true));
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> model.dragging(false));
        return slider;
    }
}
