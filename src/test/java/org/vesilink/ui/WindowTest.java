package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.dataset.DataSet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.WindowEvent;
import org.controlsfx.control.SearchableComboBox;
import org.controlsfx.control.SegmentedButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Transmission;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.files.SettingsStore;
import org.vesilink.ui.session.Page;

/** The sliders, the charts and the frame around them. */
class WindowTest extends WindowFixture {
    private double[] curve(int panel, String name) {
        FigureView view = (FigureView) node("#page-overview");
        return fx(() -> ((Mark.Line) view.drawn().get(panel).marks().stream()
                        .filter(mark -> mark.name().startsWith(name))
                        .findFirst()
                        .orElseThrow())
                .y());
    }

    private void assertChartsShowTheScenario() {
        settle();
        Scenario scenario = fx(bench::scenario);
        assertThat(curve(1, "MEM"))
                .isEqualTo(Transmission.of(scenario)
                        .trace(Scheme.MEM)
                        .orElseThrow()
                        .received());
        double buffer = scenario.parameters().number(Parameter.BUFFER_MOLARITY);
        assertThat(curve(5, "MAM, " + Unit.MILLIMOLAR.show(buffer, 4)))
                .containsSubsequence(BerStudy.of(scenario).points().stream()
                        .filter(point -> point.scheme().equals(Scheme.MAM) && point.bufferMolarity() == buffer)
                        .mapToDouble(BerPoint::ber)
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bufferMolarity", "hillCoefficient", "bitDuration"})
    void draggingASliderChangesTheChartsAndIsOneStepToUndo(String key) {
        double[] before = curve(1, "OOK");
        drag(node("#slider-" + key + " .thumb")).moveBy(-25, 0).dropBy(-25, 0);
        assertChartsShowTheScenario();
        assertThat(curve(1, "OOK")).isNotEqualTo(before);
        assertThat(node("#reset-" + key).isVisible()).isTrue();
        clickOn(node("#undo"));
        settle();
        assertThat(curve(1, "OOK")).isEqualTo(before);
    }

    @Test
    void afterABurstOfChangesTheChartsHoldTheLastOnesResult() {
        List<Slider> sliders = Stream.of("bufferMolarity", "hillCoefficient", "bitDuration")
                .map(key -> (Slider) node("#slider-" + key))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 150; i++) {
            double position = random.nextDouble(0.1, 0.9);
            Slider slider = sliders.get(i % 3);
            Platform.runLater(() -> slider.setValue(position));
            sleep(i % 5);
        }
        assertChartsShowTheScenario();
        assertThat(fx(bench::scenario)).isNotEqualTo(Scenario.DEFAULT);
    }

    @Test
    void badInputIsNamedAndTheLastGoodResultStays() {
        double[] before = curve(1, "OOK");
        enter("#field-bitDuration", "-3");
        enter("#field-bits", "01x");
        assertThat(fx(() -> stage.getScene().getRoot().lookupAll(".fault").stream()
                        .filter(Node::isVisible)
                        .map(label -> ((Label) label).getText())
                        .collect(Collectors.joining(" "))))
                .contains("Bit duration", "0.001 to 1000 s", "Bits", "0 or 1");
        assertThat(curve(1, "OOK")).isSameAs(before);
    }

    @Test
    void undoWorksFromInsideAFieldAndResetAllTakesBackTheViewToo() {
        enter("#field-bitDuration", "3");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(fx(bench::scenario)).isEqualTo(Scenario.DEFAULT);
        settle();
        Figure before = fx(window.pages.overview.figure::figure);
        clickOn(node("#particles")).clickOn(node("#chart-hill .plot")).type(KeyCode.EQUALS);
        assertThat(fx(() -> window.pages.overview.figure.isZoomed(3))).isTrue();
        clickOn(node("#page-overview .key"));
        settle();
        assertThat(fx(() -> window.pages.overview.figure.figure().legend()))
                .extracting(Key::label)
                .contains("Particles")
                .doesNotContain("OOK");
        clickOn(node("#reset-all"));
        settle();
        assertThat(fx(window.pages.overview.figure::figure))
                .usingRecursiveComparison()
                .withEqualsForType(Arrays::equals, double[].class)
                .isEqualTo(before);
    }

    @Test
    void aLegendKeyFollowsItsSliderAndHidesTheNewCurve() {
        interact(() -> bench.session().edit(scenario -> scenario.with(Parameter.BUFFER_MOLARITY, 7)));
        settle();
        Node key = node("#chart-buffer .key");
        assertThat(fx(() -> ((Parent) key.lookup(".rich"))
                        .getChildrenUnmodifiable().stream()
                                .map(run -> ((Text) run).getText())
                                .toList()))
                .containsExactly("C", "0", " = 7 mM");
        clickOn(key);
        assertThat(fx(() -> window.pages
                        .overview
                        .figure
                        .figure()
                        .panels()
                        .get(4)
                        .marks(Mark.Line.class)
                        .toList()))
                .isEmpty();
    }

    @Test
    void theWarmUpChangesNothingAndEndsAtTheFirstMove() {
        Figure before = fx(window.pages.overview.figure::figure);
        interact(() -> new WarmUp(bench).start());
        await(() -> bench.display().redraws.get() > 0);
        assertThat(fx(window.pages.overview.figure::figure)).isSameAs(before);
        int redraws = fx(() -> {
            bench.session().edit(scenario -> scenario.with(Parameter.BUFFER_MOLARITY, 7));
            return bench.display().redraws.get();
        });
        settle();
        assertThat(fx(bench.display().redraws::get)).isEqualTo(redraws);
    }

    @Test
    void aChartZoomsResetsAndEnlarges() {
        FigureView view = (FigureView) node("#page-overview");
        clickOn(node("#chart-received .plot")).type(KeyCode.EQUALS, 3);
        assertThat(fx(() -> view.drawn().get(0).x().max())).isLessThan(30);
        type(KeyCode.DIGIT0).type(KeyCode.RIGHT);
        assertThat(fx(() -> view.drawn().get(0).x().max())).isEqualTo(32);
        assertThat(fx(() -> stage.getScene()
                        .lookup("#chart-arrival .plot")
                        .queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                .asString()
                .startsWith("t = ")
                .contains("MAM");
        clickOn(node("#chart-hill .enlarge"));
        assertThat(fx(view::drawn)).extracting(Panel::topic).containsExactly(Topic.HILL);
    }

    @Test
    void theExportDialogPreviewsAndSaves() {
        prompts.file = Optional.of(folder.resolve("overview.svg"));
        clickOn(node("#export"));
        await(() -> lookup("#export-preview")
                .tryQueryAs(ImageView.class)
                .map(view -> view.getImage() != null)
                .orElse(false));
        interact(lookup("#export-save").queryButton()::fire);
        settle();
        assertThat(ScenarioFiles.open(prompts.file.get()).scenario()).isEqualTo(Scenario.DEFAULT);
    }

    @Test
    void closingAsksKeepsTheSettingsAndEndsAllWork() {
        enter("#field-bitDuration", "3");
        Gate gate = fx(() -> new Gate(bench.service(), "Slow work"));
        Runnable close = () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        interact(close);
        assertThat(stage.isShowing()).isTrue();
        assertThat(bench.service().isIdle()).isFalse();
        prompts.answer = Prompts.Answer.DISCARD;
        interact(close);
        assertThat(stage.isShowing()).isFalse();
        gate.awaitInterrupt();
        gate.open();
        await(bench.service()::isIdle);
        assertThat(new SettingsStore(folder.resolve("settings.json"))
                        .load()
                        .settings()
                        .scenario())
                .isEqualTo(bench.scenario());
    }

    @Test
    void closingWaitsForAnExport() {
        Gate gate = new Gate();
        AtomicBoolean written = new AtomicBoolean();
        interact(() -> bench.service().write(gate::pass, written::set, prompts.complaints::add));
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(stage.isShowing()).isTrue();
        gate.open();
        await(() -> !stage.isShowing());
        assertThat(written).isTrue();
    }

    /** The pixels of a chart that have, nearly, an ink's colour. */
    private List<Point2D> pixels(String chart, Ink ink) {
        return fx(() -> {
            WritableImage image = stage.getScene().lookup(chart + " .plot").snapshot(null, null);
            int wanted = bench.display().look().colour(ink);
            return IntStream.range(0, (int) (image.getWidth() * image.getHeight()))
                    .mapToObj(i -> new Point2D(i % (int) image.getWidth(), Math.floor(i / image.getWidth())))
                    .filter(at -> IntStream.of(0, 8, 16)
                            .allMatch(shift ->
                                    Math.abs(((image.getPixelReader().getArgb((int) at.getX(), (int) at.getY())
                                                                    >> shift)
                                                            & 0xFF)
                                                    - ((wanted >> shift) & 0xFF))
                                            < 30))
                    .toList();
        });
    }

    @Test
    void theCurvesArePaintedAndMoveWithTheSliders() {
        for (String chart : List.of("protons", "received", "arrival", "ber")) {
            assertThat(pixels("#chart-" + chart, Ink.OOK).size()).as(chart).isGreaterThan(100);
        }
        List<Point2D> gentle = pixels("#chart-hill", Ink.SERIES_3);
        enter("#field-hillCoefficient", "12");
        settle();
        List<Point2D> steep = pixels("#chart-hill", Ink.SERIES_3);
        assertThat(steep.size()).isGreaterThan(200);
        assertThat(steep.stream().filter(Set.copyOf(gentle)::contains).count()).isLessThan(steep.size() / 2);
    }

    @Test
    void theChartsAreChartFxChartsInTrueUnits() {
        XYChart chart = (XYChart) node("#chart-received .plot").lookup(".chart");
        assertThat(fx(() -> chart.getXAxis().getMax())).isEqualTo(32);
        assertThat(fx(() ->
                        chart.getAllDatasets().stream().map(DataSet::getName).toList()))
                .containsExactlyInAnyOrder("OOK", "OOK-GI", "MAM", "MEM");
        moveTo(node("#chart-received .plot")).scroll(3, VerticalDirection.DOWN);
        XYChart other = (XYChart) node("#chart-arrival .plot").lookup(".chart");
        assertThat(fx(() -> other.getXAxis().getMax() - other.getXAxis().getMin()))
                .as("the time charts zoom together")
                .isLessThan(30);
        double start = fx(() -> other.getXAxis().getMin());
        drag(MouseButton.PRIMARY).moveBy(20, 0).dropBy(20, 0);
        assertThat(fx(() -> other.getXAxis().getMin())).isLessThan(start);
        scroll(12, VerticalDirection.UP);
        assertThat(fx(() -> other.getXAxis().getMin())).isZero();
    }

    /** Every control of every tab, whatever it is: a new one is tried without being named here. */
    @Test
    void resetAllReachesEveryControl() {
        Map<Node, Object> before = new LinkedHashMap<>();
        for (Page page : Page.values()) {
            interact(() -> bench.display().page.set(page));
            settle();
            // A tab builds a mode's controls when the mode is first shown.
            for (Node segments :
                    fx(() -> stage.getScene().lookup("#page-" + page.key()).lookupAll(".segmented-button").stream()
                            .filter(Node::isVisible)
                            .toList())) {
                interact(() -> {
                    List<ToggleButton> modes = ((SegmentedButton) segments).getButtons();
                    ToggleButton first = modes.stream()
                            .filter(ToggleButton::isSelected)
                            .findFirst()
                            .orElseThrow();
                    modes.forEach(mode -> mode.setSelected(true));
                    first.setSelected(true);
                });
            }
            settle();
            fx(() -> stage.getScene().lookup("#page-" + page.key()).lookupAll("*")).stream()
                    // A rule's fields have nothing to edit until there is an own scheme.
                    .filter(each -> !"scheme-name".equals(each.getId()))
                    .forEach(each -> state(each).ifPresent(state -> before.put(each, state)));
        }
        interact(() -> {
            before.keySet().forEach(WindowTest::disturb);
            assertThat(before.keySet().stream()
                            .filter(each -> !state(each).orElseThrow().equals(before.get(each))))
                    .hasSizeGreaterThan(25);
            bench.resetAll();
        });
        settle();
        interact(() -> before.forEach(
                (each, state) -> assertThat(state(each)).as("%s", each).hasValue(state)));
    }

    private static Optional<Object> state(Node node) {
        return Optional.ofNullable(
                node instanceof TextField field && field.isEditable() && field.getAccessibleText() != null
                        ? field.getText()
                        : node instanceof Slider slider
                                ? (Object) slider.getValue()
                                : node instanceof CheckBox box
                                        ? (Object) box.isSelected()
                                        : node instanceof ToggleButton toggle && toggle.getToggleGroup() != null
                                                ? (Object) toggle.isSelected()
                                                : node instanceof ChoiceBox<?> box
                                                        ? box.getValue()
                                                        : node instanceof SearchableComboBox<?> box
                                                                ? box.getValue()
                                                                : null);
    }

    private static void disturb(Node node) {
        if (node instanceof TextField field) {
            field.setText("3");
            field.fireEvent(new ActionEvent());
        } else if (node instanceof Slider slider) {
            slider.setValue(slider.getMax() / 3);
        } else if (node instanceof ButtonBase button) {
            button.fire();
        } else if (node instanceof ChoiceBox<?> box) {
            box.getSelectionModel().selectLast();
        } else if (node instanceof ComboBox<?> box) {
            box.getSelectionModel().selectLast();
        }
    }
}
