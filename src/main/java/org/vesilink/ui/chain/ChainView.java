package org.vesilink.ui.chain;

import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.vesilink.coding.Codebook;
import org.vesilink.coding.ConvolutionalCode;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.support.Keyed;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.HasTools;
import org.vesilink.ui.common.LazyPane;
import org.vesilink.ui.common.SettingsPane;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.controls.ParameterView;
import org.vesilink.ui.controls.ParameterViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Workbench;

/** The settings of one stage of the link, over the charts. */
public final class ChainView extends StackPane implements HasTools {
    private final Node tools;

    private final ChainViewModel model;
    private final Workbench bench;

    public ChainView(ChainViewModel model, Workbench bench, FigureActions actions) {
        this.model = model;
        this.bench = bench;
        VBox stages = new VBox();
        for (Page stage : Page.CHAIN) {
            stages.getChildren()
                    .add(new LazyPane(() -> settings(stage), bench.display().showing(stage)));
        }
        ScrollPane scroll = SettingsPane.of(Widgets.styled(stages, "stages"), this);
        TextField preamble =
                Widgets.identified(Widgets.field(model.field(TextSetting.PREAMBLE), "Preamble", 6), "preamble");
        preamble.setPromptText("none");
        Widgets.tip(
                preamble,
                () ->
                        "Up to 16 bits, sent first and known to the receiver. They warm the vesicle, and count neither for errors nor against the rate.");
        tools = Widgets.row(Widgets.label("Preamble", "muted"), preamble);
        getChildren()
                .add(Widgets.page(
                        Widgets.styled(
                                new VBox(
                                        Widgets.errors(List.of(model.field(TextSetting.PREAMBLE)
                                                .errorProperty())),
                                        scroll),
                                "controls"),
                        new FigureView(model.figure, bench.display(), actions)));
    }

    @Override
    public Node tools() {
        return tools;
    }

    private Node settings(Page stage) {
        return switch (stage) {
            case SCHEMES -> new SchemeEditorView(model.editor, bench);
            case RECEIVER -> receiver();
            default -> code();
        };
    }

    private Node receiver() {
        Label help = Widgets.paragraph("", "muted");
        help.textProperty().bind(model.receiver.map(ReceiverKind::help));
        FlowPane row = Widgets.toolRow(Widgets.captioned(
                "Receiver",
                Widgets.identified(
                        Widgets.choice("Receiver", ReceiverKind.ALL, Keyed::label, model.receiver), "receiver")));
        List<TextSetting> settings =
                List.of(TextSetting.COUNT_THRESHOLD, TextSetting.SAMPLES, TextSetting.BACK, TextSetting.AHEAD);
        for (TextSetting setting : settings) {
            row.getChildren()
                    .add(Widgets.shownWhen(
                            Widgets.captionedField(
                                    setting.label(),
                                    model.field(setting),
                                    setting == TextSetting.COUNT_THRESHOLD ? 8 : 4,
                                    setting.key()),
                            model.receiver.map(kind -> kind.uses(setting.receiverKey()))));
        }
        Widgets.tip(
                row.getChildren().get(1),
                () ->
                        "per-sequence is the paper's, which knows the sent bits; common is the best for all sequences; or a whole number.");
        HBox window = Widgets.row();
        for (Parameter edge : List.of(Parameter.WINDOW_START, Parameter.WINDOW_END)) {
            Node view = new ParameterView(new ParameterViewModel(bench, edge), bench.display());
            HBox.setHgrow(view, Priority.ALWAYS);
            window.getChildren().add(view);
        }
        return Widgets.styled(
                new VBox(
                        row,
                        Widgets.errors(settings.stream()
                                .map(setting -> model.field(setting).errorProperty())
                                .toList()),
                        help,
                        Widgets.shownWhen(window, model.receiver.map(kind -> kind.uses("window")))),
                "settings");
    }

    private Node code() {
        Map<String, String> codes = ChainViewModel.codes();
        Label cost = Widgets.paragraph("", "muted");
        cost.textProperty().bind(bench.session().scenarioProperty().map(ChainViewModel::cost));
        TextField words = Widgets.identified(Widgets.field(model.words, "The codebook's words", 10), "words");
        HBox.setHgrow(words, Priority.ALWAYS);
        FieldViewModel iterations = model.field(TextSetting.ITERATIONS);
        Node rounds = Widgets.row(
                Widgets.label(TextSetting.ITERATIONS.label(), "muted"),
                Widgets.identified(Widgets.field(iterations, "Iterations", 3), "iterations"));
        Widgets.tip(
                rounds,
                () ->
                        "The rounds in which the receiver and the decoder tell each other how sure they are of each bit; 1 to 10.");
        ObservableValue<Chain> chain = bench.session().scenarioProperty().map(Scenario::chain);
        Node goSoft = Widgets.identified(
                Widgets.button("Use the sequence receiver", () -> model.receiver.set(ReceiverKind.SEQUENCE)),
                "go-soft");
        return Widgets.styled(
                new VBox(
                        Widgets.row(
                                Widgets.identified(
                                        Widgets.searchable(
                                                "Code",
                                                List.copyOf(codes.keySet()),
                                                name -> codes.getOrDefault(name, name),
                                                model.code),
                                        "code"),
                                Widgets.shownWhen(words, model.code.isEqualTo(Codebook.OWN)),
                                Widgets.shownWhen(rounds, chain.map(Chain::isIterative)),
                                Widgets.shownWhen(
                                        goSoft,
                                        chain.map(each ->
                                                each.code() instanceof ConvolutionalCode && !each.isIterative()))),
                        Widgets.errors(List.of(model.words.errorProperty(), iterations.errorProperty())),
                        cost),
                "settings");
    }
}
