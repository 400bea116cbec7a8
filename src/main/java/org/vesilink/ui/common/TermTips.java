package org.vesilink.ui.common;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.vesilink.figure.Glossary;
import org.vesilink.support.Markup;
import org.vesilink.support.Memo;

/** Explains the glossary's terms wherever they stand: any short text in the window that has no tooltip of its own gets one. */
public final class TermTips {
    /** A longer text is prose, which a tooltip would get in the way of. */
    private static final int LONGEST_TEXT = 100;

    /** The key under which JavaFX keeps a node's tooltip. */
    private static final String TOOLTIP = Tooltip.class.getName();

    /** It is only built when it is first needed, as that takes time at the start. */
    private final Memo<Tooltip> tooltip = new Memo<>();

    private Optional<Node> holder = Optional.empty();
    private String explained = "";

    private TermTips() {}

    public static void install(Scene scene) {
        TermTips tips = new TermTips();
        scene.addEventFilter(
                MouseEvent.MOUSE_MOVED,
                event -> tips.pointAt(event.getPickResult().getIntersectedNode()));
    }

    /** Lets a node stand for a text that is only painted. */
    public static void standsFor(Node node, String text) {
        node.getProperties().put(TermTips.class, text);
    }

    /** A table of symbols and their meanings. */
    public static Node symbols(List<Glossary.Term> terms) {
        GridPane grid = Widgets.styled(new GridPane(), "symbols");
        for (Glossary.Term term : terms) {
            Node symbol = RichText.line(Markup.variables(term.symbol()));
            GridPane.setValignment(symbol, VPos.TOP);
            grid.addRow(grid.getRowCount(), symbol, new RichText(term.name() + ". " + term.meaning()));
        }
        return grid;
    }

    private static String textOf(Node node) {
        Object text = node.hasProperties() ? node.getProperties().get(TermTips.class) : null;
        if (node instanceof Labeled labeled) {
            text = labeled.getText();
        } else if (node instanceof RichText) {
            text = node.getAccessibleText();
        }
        return Objects.toString(text, "");
    }

    private void pointAt(@Nullable Node picked) {
        List<Node> outward =
                Stream.iterate(picked, Objects::nonNull, Node::getParent).toList();
        Optional<Node> source =
                outward.stream().filter(node -> !textOf(node).isEmpty()).findFirst();
        String text = source.map(TermTips::textOf).orElse("");
        if (source.equals(holder) && text.equals(explained)) {
            return;
        }
        holder.filter(node -> node.getProperties().remove(Glossary.class) != null)
                .ifPresent(node -> Tooltip.uninstall(node, tooltip()));
        holder = source;
        explained = text;
        boolean hasOwn = outward.stream()
                .anyMatch(node -> node.hasProperties() && node.getProperties().containsKey(TOOLTIP));
        List<Glossary.Term> terms =
                hasOwn || text.isEmpty() || text.length() > LONGEST_TEXT ? List.of() : Glossary.in(text);
        if (!terms.isEmpty()) {
            Node[] lines = terms.stream()
                    .map(term -> new RichText(term.heading() + ". " + term.meaning()))
                    .toArray(Node[]::new);
            // Without the group, the tooltip would ask for the text's height at a width of 0.
            tooltip().setGraphic(new Group(Widgets.styled(new VBox(lines), "terms")));
            source.orElseThrow().getProperties().put(Glossary.class, terms);
            Tooltip.install(source.orElseThrow(), tooltip());
        }
    }

    private Tooltip tooltip() {
        return tooltip.get(List.of(), () -> {
            Tooltip made = new Tooltip();
            made.setShowDelay(Duration.millis(450));
            made.setShowDuration(Duration.seconds(30));
            return made;
        });
    }
}
