package org.vesilink.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vesilink.coding.Codes;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.TextSetting;
import org.vesilink.support.Keyed;
import picocli.CommandLine;

/** The end of {@code vesilink --help}: what --set takes, and commands to start from. */
final class KeyHelp {
    private static final List<String> EXAMPLES = List.of(
            "vesilink ber mine.json --compare other.json -o both.svg",
            "vesilink ber --each bufferMolarity=0,5,20 --set schemes=mam --set rates=0.2,0.4,0.8",
            "vesilink figure both.svg --size slide -o slide.png",
            "vesilink fit --data ph.csv --y 2 --signal ph --vary pumpRate",
            "vesilink sweep --x bitDuration=0.8:1:3 --set receiver=sequence --set code=conv-3/4",
            "vesilink sweep --x bitDuration=0.5:2:4 --metric informationRate",
            "vesilink sweep --x bitDuration=3:6:4 --metric yield --set radiusSpread=0.25",
            "vesilink optimize --target-ber 1e-3 --allow preamble");

    private KeyHelp() {}

    static String render(CommandLine.Help help) {
        Map<String, String> keys = new LinkedHashMap<>();
        for (Parameter parameter : Parameter.ALL) {
            keys.merge(parameter.group().label(), parameter.key(), (earlier, key) -> earlier + ", " + key);
        }
        keys.put("The chain", listed(TextSetting.ALL));
        keys.put("The BER study", listed(BerField.ALL));
        Map<String, String> values = new LinkedHashMap<>();
        values.put(TextSetting.RECEIVER.key(), listed(ReceiverKind.ALL));
        values.put(TextSetting.CODE.key(), listed(Codes.FIXED) + ", bch-N-K");
        return String.format(
                        "Keys for --set:%n%sValues:%n%sExamples:%n",
                        help.createTextTable(keys), help.createTextTable(values))
                + EXAMPLES.stream().map(line -> String.format("  %s%n", line)).collect(Collectors.joining());
    }

    private static String listed(List<? extends Keyed> choices) {
        return choices.stream().map(Keyed::key).collect(Collectors.joining(", "));
    }
}
