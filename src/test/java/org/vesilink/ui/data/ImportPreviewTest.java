package org.vesilink.ui.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vesilink.io.data.DataFile;

/** The preview reads a file as the commands do, and its messages name its own controls. */
class ImportPreviewTest {
    private static ImportPreview preview(String file, String values) {
        return ImportPreview.of(
                DataFile.read(Path.of("src/test/resources/data-files", file)), Map.of(ImportChoice.Y, values));
    }

    @Test
    void wellsInTurnNameTheControlThatKeepsOne() {
        assertThat(preview("wells-in-turn.txt", "pH").warnings())
                .map(ImportChoice::reworded)
                .singleElement()
                .asString()
                .contains("Only rows with", "Well=A1");
    }

    @Test
    void aUnitsFactorIsMultipliedIn() {
        ImportPreview preview = preview("a-factor-in-the-unit.csv", "pH");
        assertThat(preview.data().orElseThrow().points().y()).startsWith(6.4, 6.32);
        assertThat(preview.inUse(ImportChoice.Y_UNIT)).isEqualTo("pH");
    }

    @Test
    void aCellInPerCentIsShownAsInItsSpreadsheet() {
        assertThat(preview("per-cent.xlsx", "released").sheet().cell(9, 2)).isEqualTo("35%");
    }
}
