package org.pumpadvisor.calculation.system;

import java.util.function.DoubleUnaryOperator;
import org.pumpadvisor.calculation.duty.Duty;
import org.pumpadvisor.calculation.duty.Setting;
import org.pumpadvisor.calculation.sheet.Gap;
import org.pumpadvisor.calculation.sheet.Reading;
import org.pumpadvisor.calculation.sheet.Sheet;
import org.pumpadvisor.model.Case;
import org.pumpadvisor.units.Decimals;
import org.pumpadvisor.units.Unit;

/** The head that the system asks for at any flow: from its pipes, or else a parabola through the duty. */
public final class SystemCurve {
    private SystemCurve() {}

    static void work(Sheet sheet) {
        Pipework.assumeDefaults(sheet);
        PipeFacts.work(sheet);
        if (!isWanted(sheet)) {
            return;
        }
        EndPressures.source(sheet);
        boolean betweenPressures = EndPressures.setTheHead(sheet);
        if (sheet.is("circuit", "closed")) {
            sheet.assume("system.staticHead/closed");
        } else if (sheet.has("duty.head")) {
            // With no duty head, the static head is most of the answer, and is asked for.
            if (betweenPressures) {
                EndPressures.heightFromTheLift(sheet);
            }
            sheet.assume(betweenPressures ? "system.staticHead/level" : "system.staticHead");
        }
        if (betweenPressures) {
            EndPressures.staticHead(sheet);
        } else {
            Duty.asHead(sheet, "staticHead", "system.staticHead");
        }
        if (sheet.has("system.equipmentLoss")) {
            Duty.asHead(sheet, "equipmentLoss", "system.equipmentLoss");
        }
        if (sheet.has("system.controlHead")) {
            Duty.asHead(sheet, "controlHead", "system.controlHead");
        }
        if (isBuiltUp(sheet)) {
            buildUp(sheet);
        }
        boolean slowsAtPartFlow =
                sheet.has("duty.loadProfile") || (Setting.hasDrive(sheet) && sheet.has("duty.minimumFlow"));
        if (slowsAtPartFlow
                && sheet.is("circuit", "closed")
                && sheet.has("totalHead")
                && !sheet.has("system.controlHead")) {
            // A head worked out from pipes or a what-if can pass what the field accepts.
            double most =
                    sheet.knowledge().field("system.controlHead").range().get(1).in(Unit.METRE);
            sheet.assume(
                    "system.controlHead",
                    in -> Decimals.significant(
                                    Math.min(in.get("totalHead") * in.get("typicalControlHead"), most),
                                    Decimals.AS_TYPED)
                            + " m");
            sheet.copy("controlHead", "system.controlHead");
        }
    }

    private static void buildUp(Sheet sheet) {
        sheet.derive("frictionHead", in -> friction(sheet, in).applyAsDouble(in.get("totalFlow")));
        sheet.derive("systemHead", in -> in.get("staticHead") + in.get("frictionHead"));
        if (sheet.has("duty.head")) {
            sheet.derive("systemHeadGap", in -> Gap.of(in.get("systemHead"), in.get("totalHead")));
        } else {
            sheet.derive("totalHead/system", in -> in.get("systemHead") > 0 ? in.get("systemHead") : Double.NaN);
            if (sheet.has("systemHead")) {
                sheet.waitFor("totalHead", "duty.head");
            }
        }
    }

    /** Reads what the curve rests on, so that a formula using it is incomplete when the curve is. */
    public static DoubleUnaryOperator of(Sheet sheet, Reading in) {
        double staticHead = in.get("staticHead");
        // Pipes whose static head is only assumed describe the system less well than a stated duty does.
        if (isBuiltUp(sheet) && (isStaticHeadKnown(sheet) || !sheet.has("duty.head"))) {
            DoubleUnaryOperator friction = friction(sheet, in);
            return flow -> staticHead + friction.applyAsDouble(flow);
        }
        double dutyFlow = in.get("totalFlow");
        double friction = in.get("totalHead") - staticHead;
        return flow -> friction < 0 ? Double.NaN : staticHead + friction * Math.pow(flow / dutyFlow, 2);
    }

    /** The head that a drive holds at any flow: its sensor's set point does not fall with the flow, as friction does. */
    public static DoubleUnaryOperator underControl(Sheet sheet, Reading in) {
        DoubleUnaryOperator system = of(sheet, in);
        double dutyFlow = in.get("totalFlow");
        double control = Math.min(in.getOr("controlHead", 0), system.applyAsDouble(dutyFlow) - system.applyAsDouble(0));
        return flow -> system.applyAsDouble(flow) + control * (1 - Math.pow(flow / dutyFlow, 2));
    }

    public static boolean isStaticHeadKnown(Sheet sheet) {
        return sheet.given().has("system.staticHead") || sheet.is("circuit", "closed");
    }

    public static boolean isWanted(Sheet sheet) {
        Case given = sheet.given();
        return given.hasAnyUnder("system")
                || given.hasAnyUnder("whatIf")
                || given.has("pump.curve")
                || given.has("duty.loadProfile")
                || (Setting.hasDrive(sheet) && given.has("duty.minimumFlow") && isStaticHeadKnown(sheet));
    }

    private static boolean isBuiltUp(Sheet sheet) {
        return sheet.has(Pipework.SYSTEM) || sheet.has("system.equipmentLoss");
    }

    private static DoubleUnaryOperator friction(Sheet sheet, Reading in) {
        Pipework pipes = sheet.has(Pipework.SYSTEM) ? Pipework.of(sheet, in, Pipework.SYSTEM) : Pipework.NONE;
        double atDuty = (sheet.has("system.equipmentLoss") ? in.get("equipmentLoss") : 0)
                + (sheet.given().has("system.controlHead") ? in.get("controlHead") : 0);
        double equipment = atDuty == 0 ? 0 : atDuty / Math.pow(in.get(Duty.statedFlow(sheet)), 2);
        double pumps = Duty.inParallel(sheet);
        return flow -> pipes.loss(flow / pumps, flow) + equipment * flow * flow;
    }
}
