/**
 * Reads tables of numbers out of what instruments and spreadsheets write, in four stages:
 *
 * <ol>
 *   <li>cells: {@code SeparatedText} or {@code Workbooks} makes a {@link Grid} of each sheet;
 *   <li>blocks: {@code BlockFinder} finds where the tables lie, and {@code Ledger} accounts for all other lines;
 *   <li>columns: {@code ColumnReader} turns a block's cells into the numbers of a {@link DataTable};
 *   <li>trace: {@code TraceReader} takes the points of one {@link MeasuredTrace} from a table.
 * </ol>
 *
 * {@link DataFile} is the way in. {@link ReadingChoices} overrule the guesses of the first three stages, and {@link TraceChoices} those of the last.
 */
@Internal
@NullMarked
package org.vesilink.io.data;

import org.jspecify.annotations.NullMarked;
import org.vesilink.support.Internal;
