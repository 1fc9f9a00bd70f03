package org.vaxplan.workbench.widgets;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.vaxplan.workbench.session.Signal;

/** Ties controls to the signals of a session. */
public final class Updates {
  private Updates() {}

  /** Refreshes now, and after each signal for as long as the control lives. */
  public static void always(Control control, Runnable refresh, Signal... signals) {
    for (Signal signal : signals) {
      // An earlier listener of the same signal may have disposed of the control.
      Runnable remove = signal.listen(() -> {
        if (!control.isDisposed()) {
          refresh.run();
        }
      });
      control.addListener(SWT.Dispose, event -> remove.run());
    }
    refresh.run();
  }

  /**
   * The same for costly work: signals that come together cause one refresh, and a control behind
   * another tab waits until it is shown.
   */
  public static void whenShown(Control control, Runnable refresh, Signal... signals) {
    AtomicBoolean due = new AtomicBoolean();
    Runnable catchUp = () -> control.getDisplay().asyncExec(() -> {
      if (!control.isDisposed() && control.isVisible() && due.getAndSet(false)) {
        refresh.run();
      }
    });
    // A pane that e4 has hidden comes back without a Show event.
    control.addListener(SWT.Paint, event -> {
      if (due.get()) {
        catchUp.run();
      }
    });
    Listener shown = event -> catchUp.run();
    for (Control above = control; above != null; above = above.getParent()) {
      Control ancestor = above;
      ancestor.addListener(SWT.Show, shown);
      control.addListener(SWT.Dispose, event -> {
        if (!ancestor.isDisposed()) {
          ancestor.removeListener(SWT.Show, shown);
        }
      });
    }
    always(
        control,
        () -> {
          due.set(true);
          catchUp.run();
        },
        signals);
  }

  /** Runs code later on the display's thread, unless the display has gone by then. */
  public static Executor on(Display display) {
    return work -> {
      try {
        display.asyncExec(work);
      } catch (SWTException gone) {
        if (gone.code != SWT.ERROR_DEVICE_DISPOSED) {
          throw gone;
        }
      }
    };
  }
}
