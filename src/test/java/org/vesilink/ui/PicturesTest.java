package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.Picture;
import org.vesilink.support.InputException;
import org.vesilink.ui.link.LinkViewModel;
import org.vesilink.ui.link.MessageViewModel;
import org.vesilink.ui.link.ScenePainter;
import org.vesilink.ui.session.Page;
import org.w3c.dom.NodeList;

/** The animation and the delivered message as files. */
class PicturesTest extends BenchFixture {
    @TempDir
    Path folder;

    private List<String> texts(Picture picture) throws Exception {
        Path file = folder.resolve("picture.svg");
        assertThat(picture.save(ExportFormat.SVG, file)).isEmpty();
        assertThat(ScenarioFiles.open(file).scenario().parameters())
                .isEqualTo(bench.scenario().parameters());
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void theAnimationIsExportedAtTheInstantShown() throws Exception {
        LinkViewModel link = new LinkViewModel(bench);
        assertThatThrownBy(link::picture).isInstanceOf(InputException.class);
        change();
        bench.display().page.set(Page.LINK);
        link.second.set("mem");
        steps.finishAll();
        assertThat(texts(link.picture())).contains("OOK", "MEM", "Receiver", "Proton leak", "Cargo left 100.0%");

        link.position.set(bench.scenario().bits().digits().lastIndexOf('1') + 0.5);
        assertThat(texts(link.picture())).contains("LED on").doesNotContain("Cargo left 100.0%");
        Path png = folder.resolve("picture.png");
        assertThat(link.picture().save(ExportFormat.PNG, png)).isEmpty();
        BufferedImage image = ImageIO.read(png.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight() / 3, null, 0, image.getWidth());
        assertThat(pixels).as("the LED").contains(ScenePainter.LIGHT);
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0xFFFFEFC2).count())
                .as("its beam, mixed with the paper")
                .isGreaterThan(10_000);
    }

    @Test
    void theMessageIsExportedWithEachDesignAndItsTextStaysText() throws Exception {
        MessageViewModel message = new MessageViewModel(bench);
        bench.pin();
        change();
        bench.display().page.set(Page.MESSAGE);
        message.borrow("<b>&x_{1} 細胞");
        steps.finishAll();
        long wrong = message.outcome
                .get()
                .orElseThrow()
                .designs()
                .get(0)
                .result()
                .deliveries()
                .get(0)
                .wrongLetters();
        assertThat(texts(message.picture()))
                .contains("Sent", "<b>&x_{1}", "細胞", "Paper's values, OOK: " + wrong + " of 12 characters wrong");
        assertThat(message.picture().save(ExportFormat.PNG, folder.resolve("picture.png")))
                .contains("font lacks", "細胞")
                .doesNotContain("□", "\uFFFD");
    }
}
