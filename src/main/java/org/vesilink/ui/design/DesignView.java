package org.vesilink.ui.design;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.vesilink.design.Metric;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.common.HasTools;
import org.vesilink.ui.common.LazyPane;
import org.vesilink.ui.common.RichText;
import org.vesilink.ui.common.SchemeChoice;
import org.vesilink.ui.common.TablePane;
import org.vesilink.ui.common.Widgets;
import org.vesilink.ui.session.Display;
import org.vesilink.ui.session.OnDemand;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The choice of question, its settings, and its chart. */
public final class DesignView extends StackPane implements HasTools {
    private final HBox top;
    private final DesignViewModel model;
    private final Session session;
    private final TablePane table = Widgets.identified(new TablePane("The result as a table"), "design-table");

    public DesignView(DesignViewModel model, Workbench bench, FigureActions actions) {
        session = bench.session();
        Display display = bench.display();
        this.model = model;
        StackPane results = new StackPane(new LazyPane(this::table, model.asTable));
        top = Widgets.row(
                Widgets.shownWhen(Widgets.identified(Widgets.button("Copy", table::copy), "copy-table"), model.asTable),
                Widgets.identified(Widgets.check("Table", model.asTable), "as-table"));
        VBox controls = Widgets.styled(new VBox(), "controls");
        Label remark = Widgets.paragraph("", "caption");
        for (Page mode : Page.STUDIES) {
            OnDemand<?> question = model.question(mode);
            BooleanBinding chosen = model.mode.isEqualTo(mode);
            Button run = Widgets.identified(Widgets.button("Run", question::run, Styles.ACCENT), "run-" + mode.key());
            top.getChildren().add(Widgets.shownWhen(run, chosen));
            controls.getChildren().add(new LazyPane(() -> settingsWithErrors(mode), chosen));
            results.getChildren()
                    .add(new LazyPane(() -> chart(mode, display, actions), chosen.and(model.asTable.not())));
            Watch.now(() -> remark.setText(model.remark()), model.mode, question.shownProperty());
        }
        controls.getChildren()
                .add(Widgets.shownWhen(remark, remark.textProperty().isNotEmpty()));
        getChildren().add(Widgets.page(controls, results));
    }

    private Node chart(Page mode, Display display, FigureActions actions) {
        FigureView chart = new FigureView(model.figure(mode), display, actions);
        if (mode == Page.SWEEP) {
            chart.onChoose(model::load);
        }
        return chart;
    }

    @Override
    public Node tools() {
        return top;
    }

    private Node table() {
        Label placeholder = Widgets.label("", "muted");
        table.setPlaceholder(placeholder);
        Watch.now(this::fillTable, model.mode, model.asTable);
        for (Page mode : Page.STUDIES) {
            OnDemand<?> question = model.question(mode);
            Watch.later(
                    this::fillTable,
                    question.shownProperty().map(shown -> question.result()),
                    question.currentProperty(),
                    question.shownProperty()
                            .map(shown -> shown.map(known -> known.results().designs())));
            Watch.now(() -> placeholder.setText(whyEmpty()), model.mode, question.shownProperty());
        }
        return table;
    }

    private String whyEmpty() {
        return model.question().isRunning() ? "Working…" : "No result yet. Press Run.";
    }

    private void fillTable() {
        if (model.asTable.get()) {
            table.show(model.table());
            table.setOpacity(model.question().currentProperty().get() ? 1 : Widgets.DIMMED);
        }
    }

    private Node settingsWithErrors(Page mode) {
        List<ReadOnlyStringProperty> errors = new ArrayList<>();
        if (mode == Page.SWEEP) {
            Stream.concat(model.x.errors(), model.y.errors()).forEach(errors::add);
        }
        errors.add(model.target.errorProperty());
        if (mode == Page.OPTIMISE) {
            errors.add(model.wantedYield.errorProperty());
        }
        errors.add(model.question(mode).failureProperty());
        return Widgets.styled(new VBox(settings(mode), Widgets.errors(errors)), "settings");
    }

    private Node settings(Page mode) {
        return switch (mode) {
            case SWEEP -> {
                Node map = Widgets.identified(
                        SchemeChoice.of("Map", session, model.mapped, "Best scheme", name -> name + " heat map"),
                        "map");
                yield Widgets.styled(
                        new VBox(
                                Widgets.toolRow(axis("x", model.x, false), goal()),
                                Widgets.toolRow(
                                        axis("y", model.y, true),
                                        Widgets.shownWhen(
                                                labelled("Show", map),
                                                model.y.parameter.isNotEqualTo(Optional.empty())))),
                        "settings");
            }
            case SENSITIVITY ->
                Widgets.toolRow(
                        goal(), labelled("Scheme", SchemeChoice.of("Scheme", session, model.ranked, "", name -> name)));
            default -> optimiser();
        };
    }

    private static Node labelled(String text, Node control) {
        return Widgets.row(Widgets.label(text, "muted", "lead"), control);
    }

    private Node target(ObservableValue<Boolean> wanted) {
        return Widgets.shownWhen(labelled("at BER", Widgets.field(model.target, "Target BER", 4)), wanted);
    }

    private Node goal() {
        Node metric = Widgets.identified(Widgets.choice("Metric", Metric.ALL, Metric::label, model.metric), "metric");
        Widgets.tip(metric, () -> model.metric.get().meaning());
        return Widgets.row(labelled("Metric", metric), target(model.metric.map(Metric::usesTargetBer)));
    }

    private static Node axis(String name, AxisViewModel axis, boolean optional) {
        List<Optional<Parameter>> choices = Stream.concat(
                        optional ? Stream.of(Optional.<Parameter>empty()) : Stream.empty(),
                        Parameter.ALL.stream().filter(Parameter::takesNumbers).map(Optional::of))
                .toList();
        Label unit = Widgets.label("", "unit");
        Watch.now(() -> unit.setText(axis.unit().symbol()), axis.parameter);
        Node ends = Widgets.row(
                Widgets.field(axis.from, name + " from", 3),
                Widgets.label("to", "muted"),
                Widgets.field(axis.to, name + " to", 3));
        Node count = Widgets.row(
                Widgets.identified(Widgets.field(axis.count, "Points along " + name, 2), "points-" + name),
                Widgets.label("points", "muted"));
        Node range = Widgets.row(
                Widgets.shownWhen(ends, axis.listing.not()),
                Widgets.shownWhen(Widgets.field(axis.values, "The values along " + name, 12), axis.listing),
                unit,
                Widgets.shownWhen(count, axis.listing.not()),
                Widgets.check("list", axis.listing),
                // A pH is a logarithm already.
                Widgets.shownWhen(
                        Widgets.check("log", axis.log), axis.parameter.map(chosen -> axis.unit() != Unit.PH)));
        return Widgets.styled(
                Widgets.row(
                        Widgets.label(name, "muted"),
                        Widgets.searchable(
                                "Parameter along " + name,
                                choices,
                                choice -> choice.map(Parameter::label).orElse("None: draw curves"),
                                axis.parameter),
                        Widgets.shownWhen(range, axis.parameter.isNotEqualTo(Optional.empty()))),
                "sweep-axis");
    }

    private Node optimiser() {
        RichText headline = Widgets.identified(new RichText(""), "verdict");
        HBox.setHgrow(headline, Priority.ALWAYS);
        headline.setMaxHeight(USE_PREF_SIZE);
        Watch.now(() -> headline.set(model.headline()), model.optimiser.shownProperty());
        Node result = Widgets.styled(
                Widgets.row(
                        headline,
                        Widgets.identified(Widgets.button("Compare with mine", model::compare), "compare-optimum"),
                        Widgets.identified(Widgets.button("Apply", model::apply), "apply")),
                "outcome");
        return Widgets.styled(
                new VBox(
                        Widgets.toolRow(
                                Widgets.identified(
                                        Widgets.check("Find the highest rate, not the lowest BER", model.forRate),
                                        "for-rate"),
                                target(model.forRate),
                                Widgets.shownWhen(
                                        labelled("for a yield of", Widgets.field(model.wantedYield, "Yield", 3)),
                                        Bindings.createBooleanBinding(
                                                () -> model.forRate.get()
                                                        && session.scenario()
                                                                .mode()
                                                                .isBatch(),
                                                model.forRate,
                                                session.scenarioProperty())),
                                Widgets.check("Allow a preloaded start", model.allowPreload)),
                        Widgets.toolRow(Stream.<Node>concat(
                                        Stream.of(Widgets.label("Also search", "muted")),
                                        model.freedoms.entrySet().stream()
                                                .map(each -> Widgets.identified(
                                                        Widgets.check(
                                                                each.getKey().label(), each.getValue()),
                                                        "allow-" + each.getKey().key())))
                                .toArray(Node[]::new)),
                        Widgets.shownWhen(result, model.optimiser.currentProperty())),
                "settings");
    }
}
