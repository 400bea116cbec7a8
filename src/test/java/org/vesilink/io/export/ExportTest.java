package org.vesilink.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.PagePainter;
import org.vesilink.figure.paint.TextBoxes;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.NamedFigure;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.InputException;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ExportTest {
    private static final PageSetup COLUMN = PageSize.ONE_COLUMN.page();

    @TempDir
    Path folder;

    private static List<String> texts(byte[] svg) throws Exception {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertThat(document.getElementsByTagName("image").getLength()).isZero();
        NodeList texts = document.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void allWritesEveryListedFigureAsVectorsWithEditableText() throws Exception {
        List<String> names = Run.of("figure", "--list").out().lines().toList();
        assertThat(names).containsExactly("hill", "buffer", "modulation", "bounds", "timing", "received", "ber");
        assertThat(Run.of("figure", "all", "-o", folder.resolve("new")).exit()).isZero();
        for (String name : names) {
            assertThat(texts(Files.readAllBytes(folder.resolve("new/" + name + ".svg"))))
                    .as(name)
                    .hasSizeGreaterThan(10);
        }
        assertThat(Files.readString(folder.resolve("new/hill.svg")))
                .containsPattern(">C</tspan><tspan [^>]*>ξ</tspan>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "png", "pdf"})
    void aFigureCarriesItsScenario(String ending) {
        Path file = folder.resolve("figure." + ending);
        assertThat(Run.of("figure", "modulation", "--set", "distance=3µm", "--set", "bits=101", "-o", file)
                        .exit())
                .isZero();
        Recipe recipe = new Recipe(NamedFigure.MODULATION, Viewport.WHOLE, COLUMN);
        assertThat(ScenarioFiles.open(file))
                .isEqualTo(new ScenarioFiles.Opened(
                        Samples.scenario("distance=3e-6", "bits=101"), true, List.of(), Optional.of(recipe)));
    }

    /** These files must open in every later release. Never edit them. */
    @ParameterizedTest
    @ValueSource(strings = {"svg", "png", "pdf"})
    void aVersionOneFigureOpens(String ending) {
        assertThat(ScenarioFiles.open(Path.of("src/test/resources/formats/figure-version-1." + ending))
                        .scenario())
                .isEqualTo(Samples.scenario("bufferMolarity=7"));
    }

    @Test
    void aForeignOrDamagedPictureIsRefused() throws IOException {
        Path secret = Files.writeString(folder.resolve("other.json"), "{}");
        Path foreign = Files.writeString(folder.resolve("a.svg"), "<svg xmlns='http://www.w3.org/2000/svg'/>");
        Path withEntity = Files.writeString(
                folder.resolve("b.svg"),
                "<!DOCTYPE svg [<!ENTITY x SYSTEM '" + secret.toUri()
                        + "'>]><svg><scenario xmlns='urn:vesilink:scenario'>&x;</scenario></svg>");
        Path cut = Files.write(folder.resolve("c.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0});
        assertThatThrownBy(() -> ScenarioFiles.open(foreign))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no scenario");
        assertThatThrownBy(() -> ScenarioFiles.open(withEntity))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> ScenarioFiles.open(cut))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aPngHasItsResolutionAndThePrintStyleHasNoColour() throws IOException {
        byte[] png = FigureFiles.render(
                NamedFigure.MODULATION.answer(Scenario.DEFAULT).figure(),
                Scenario.DEFAULT,
                ExportFormat.PNG,
                COLUMN.withDpi(600).withGreyscale(true));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(image.getWidth()).isEqualTo(2100);
        assertThat(ByteBuffer.wrap(png).getInt(new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4))
                .as("pixels per metre")
                .isEqualTo(23622);
        assertThat(Arrays.stream(image.getRGB(0, 0, 2100, image.getHeight(), null, 0, 2100))
                        .distinct())
                .hasSizeGreaterThan(20)
                .allMatch(rgb -> (rgb & 0xFFFF) == ((rgb >> 8) & 0xFFFF));
    }

    @Test
    void aPdfHasRealTextAndNoPicture() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(FigureFiles.render(
                NamedFigure.HILL.answer(Scenario.DEFAULT).figure(), Scenario.DEFAULT, ExportFormat.PDF, COLUMN))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Operating interval", "n = ∞", "ξ")
                    .doesNotContain("?");
            assertThat(pdf.getVersion())
                    .as("what pdflatex includes without a warning")
                    .isLessThanOrEqualTo(1.5f);
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(252f, within(0.01f));
        }
    }

    @Test
    void theCsvHasUnitsAndTheNumbersInView() {
        Panel whole =
                NamedFigure.TOTAL.answer(Scenario.DEFAULT).figure().panels().get(0);
        Panel part = whole.withAxes(whole.x().between(30, 32), whole.y())
                .without(Set.of(Tag.of(Scheme.OOK_GI), Tag.of(Scheme.MAM), Tag.of(Scheme.MEM)));
        List<String> lines = new String(
                        FigureFiles.render(Figure.of(part), Scenario.DEFAULT, ExportFormat.CSV, COLUMN),
                        StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(lines).hasSize(1 + 65).startsWith("chart,series,\"Time, t (s)\",\"Received, r (molecules)\"");
        assertThat(lines.get(65)).startsWith("Molecules received,OOK,32,230.21");
    }

    @Test
    void aCsvBeyondAsciiHasAByteOrderMark() {
        assertThat(Run.of("figure", "buffer", "--format", "csv", "-o", "-").out())
                .startsWith("\uFEFFchart,")
                .contains("µM", "θ");
        assertThat(Run.of("describe", "--format", "csv").out()).startsWith("threshold,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    figure buffer --set bufferMolarity=7        | "bufferMolarity": 5,
    figure ber --set bufferMolarity=7           | "bufferMolarities": [ 0, 20 ]
    sweep --scheme mem --x bitDuration=1:2:2    | "schemes": [ "mem" ]
    """)
    void aFigureCarriesTheScenarioThatItShows(String line, String saved) {
        Path file = folder.resolve("f.svg");
        assertThat(Run.of((Object[]) (line + " -o " + file).split(" ")).exit()).isZero();
        assertThat(ScenarioFormat.write(ScenarioFiles.open(file).scenario())).contains(saved);
    }

    @Test
    void oddTextStaysTextInSvg() throws Exception {
        String odd = "</text><script>&\"";
        Panel panel = new Panel(
                Topic.SWEEP,
                Axis.linear(odd, "", "", 0, 1),
                Axis.linear("y\u0001", "", "", 0, 1),
                List.of(new Mark.Level(Series.NONE, Pen.solid(Ink.TEXT), 0.5)),
                List.of());
        assertThat(texts(FigureFiles.render(Figure.of(panel), Scenario.DEFAULT, ExportFormat.SVG, COLUMN)))
                .contains(odd, "y ");
    }

    @Test
    void aMapIsAllVectors() throws Exception {
        Path file = folder.resolve("map.svg");
        assertThat(Run.of(
                                "sweep",
                                "--scheme",
                                "ook",
                                "--x",
                                "distance=0.2um:3um:6",
                                "--y",
                                "bitDuration=1:4:6",
                                "-o",
                                file)
                        .exit())
                .isZero();
        assertThat(texts(Files.readAllBytes(file)))
                .contains("No value: not feasible", "Bit error rate", "Distance, d (µm)");
    }

    private static void assertTidy(Figure figure, PageSetup page, String what) {
        Typeface typeface = new Typeface();
        TextBoxes surface = new TextBoxes(typeface::width);
        double width = page.width() * PageSetup.POINTS_PER_MM;
        PagePainter painter = new PagePainter(surface, page.look(), figure, width);
        Box paper = new Box(
                0, 0, width, page.height() > 0 ? page.height() * PageSetup.POINTS_PER_MM : painter.naturalHeight());
        painter.paint(paper.height());
        assertThat(surface.faults(paper)).as(what).isEmpty();
        assertThat(surface.texts()).allMatch(text -> typeface.printable(text).equals(text));
        assertThat(figure.legend().stream().map(Key::label))
                .as("%s: each label once", what)
                .doesNotHaveDuplicates();
        assertThat(figure.legend().stream()
                        .filter(key -> key.swatch() == Key.Swatch.AREA)
                        .map(Key::pen))
                .as("%s: each area its own look", what)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(NamedFigure.class)
    void noLabelIsClippedOrCollidesAtAnySize(NamedFigure name) {
        Figure figure = name.answer(Scenario.DEFAULT).figure();
        for (PageSize size : PageSize.values()) {
            assertTidy(figure, size.page(), name + " " + size);
        }
    }

    @Property(tries = 40, seed = "9")
    void theSameHoldsOverTheSliders(@ForAll long seed) {
        Scenario scenario = Scenario.DEFAULT.withParameters(Samples.onSliders(seed));
        scenario = scenario.withBer(scenario.ber()
                .withRates(List.of(1 / scenario.parameters().number(Parameter.BIT_DURATION), 10.0))
                .withSequences(new Sequences(1, 30, 1, List.of())));
        for (NamedFigure name : NamedFigure.ALL) {
            assertTidy(name.answer(scenario).figure(), COLUMN, name + " " + scenario.parameters());
        }
    }
}
