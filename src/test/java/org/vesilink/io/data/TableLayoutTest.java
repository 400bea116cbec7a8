package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.io.Table;

/** Where a text's tables begin and end, and what their columns are called. A ¶ stands for a line's end, and a → for a tab. */
class TableLayoutTest {
    private static DataFile read(String text) {
        return DataFile.read("test", text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8));
    }

    private static String shown(String text) {
        return read(text).tables().stream()
                .map(table ->
                        table.columns().stream().map(TableLayoutTest::shown).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" // "));
    }

    private static String shown(Column column) {
        return Arrays.stream(column.values())
                .mapToObj(Table::shortCell)
                .collect(Collectors.joining(" ", column.title() + "=", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"¶0,1.5¶1,2", "¶¶0 1.5¶1 2", "Run seven¶¶¶0;1,5¶1;2"})
    void blankLinesMayStandOverATableWithoutAHeader(String text) {
        assertThat(shown(text)).isEqualTo("Column 1=0 1 & Column 2=1.5 2");
    }
}
