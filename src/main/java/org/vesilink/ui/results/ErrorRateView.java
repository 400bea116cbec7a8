package org.vesilink.ui.results;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.vesilink.detection.Noise;
import org.vesilink.study.BerField;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;

/** The BER study's settings above its charts. */
public final class ErrorRateView extends StackPane {
    public ErrorRateView(ErrorRateViewModel model, Display display, FigureActions actions) {
        Node rates = Widgets.captioned(
                "Rates (bit/s)",
                Widgets.row(
                        Widgets.identified(Widgets.field(model.lowestRate, "Lowest rate", 3), "lowest-rate"),
                        Widgets.label("to", "muted"),
                        Widgets.field(model.highestRate, "Highest rate", 3)));
        Node buffers = Widgets.captionedField("Buffers (mM)", model.field(BerField.BUFFER_MOLARITIES), 6, "buffers");
        Widgets.tip(buffers, () -> "A list such as 0; 5; 20. \"auto\" is 0 and the slider's buffer.");
        CheckBox monteCarlo = Widgets.identified(Widgets.check("Monte Carlo", model.monteCarlo), "monte-carlo");
        Widgets.tip(
                monteCarlo,
                () -> "Draws every count at random, as the paper does, and lays the estimates over the exact curves.");
        FlowPane settings = Widgets.toolRow(
                rates,
                Widgets.captionedField("Points", model.rateCount, 2, "rate-count"),
                buffers,
                Widgets.captionedField("Sequences", model.field(BerField.SEQUENCE_COUNT), 3, "sequence-count"),
                Widgets.captionedField("Bits each", model.field(BerField.SEQUENCE_LENGTH), 3, "sequence-length"),
                Widgets.captionedField("Seed", model.field(BerField.SEED), 3, "seed"),
                Widgets.captioned(
                        "Noise",
                        Widgets.choice(
                                "Noise model",
                                List.of(Noise.values()),
                                noise -> noise == Noise.BINOMIAL ? "Binomial" : "Poisson",
                                model.noise)),
                monteCarlo,
                Widgets.shownWhen(
                        Widgets.captionedField("Trials", model.field(BerField.TRIALS), 4, "trials"), model.monteCarlo));
        Label remark = Widgets.paragraph("", "muted");
        remark.textProperty().bind(model.remarkProperty());
        Node controls = Widgets.styled(
                new VBox(
                        Widgets.shownWhen(settings, display.presenting.not()),
                        Widgets.shownWhen(remark, model.remarkProperty().isNotEmpty()),
                        Widgets.errors(model.errors())),
                "controls");
        getChildren().add(Widgets.page(controls, new FigureView(model.figure, display, actions)));
    }
}
