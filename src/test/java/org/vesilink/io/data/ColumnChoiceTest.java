package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.support.InputException;

/** Which column a fit takes as the time, and which one a user's word names. */
class ColumnChoiceTest {
    private static DataTable table(String header) {
        return DataFile.read("test", (header + "\n1,2,3\n4,5,6\n").getBytes(StandardCharsets.UTF_8))
                .tables()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cycle,Exposure (ms),Elapsed time | Elapsed time
            Cycle,Age (min),pH               | Age
            Cycle,Dye (mM),pH                | Cycle
            """)
    void theTimeIsFoundByNameThenByUnitThenByPlace(String header, String time) {
        assertThat(table(header).time().name()).isEqualTo(time);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,f,F              | F           | F
            t,3,y              | 3           | 3
            t,y,z              | 2           | y
            t,pH,pH raw        | PH          | pH
            t,Dye (mM),y       | dye (mM)    | Dye
            t,Well A1,Well A10 | a1          | Well A1
            """)
    void aColumnIsNamedExactlyByNumberOrByAWordOfItsOwn(String header, String wanted, String found) {
        assertThat(table(header).column("--y", wanted).name()).isEqualTo(found);
    }

    @ParameterizedTest
    @ValueSource(strings = {"well", "7", "0", "pH"})
    void aNameThatFitsNoneOrSeveralIsRefusedWithTheChoices(String wanted) {
        assertThatThrownBy(() -> table("t,Well 6,Well 7").column("--y", wanted))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("1 to 3", "Well 6", "Well 7");
    }

    @Test
    void aColumnOfWordsIsNeverTheTime() {
        byte[] text = "Well,Cycle,pH\nA,1,7\nA,2,6\n".getBytes(StandardCharsets.UTF_8);
        assertThat(DataFile.read("test", text).tables().get(0).time().name()).isEqualTo("Cycle");
    }
}
