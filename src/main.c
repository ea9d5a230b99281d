/* Joins the command line to the screens. */
#include "base/memory.h"
#include "cli/cli.h"
#include "store/paths.h"
#include "ui/plain/plain_play.h"
#include "ui/ui.h"

int main(int argc, char **argv)
{
    Launch launch = {0};
    Message error = {0};
    memory_serve_gmp();
    paths_locate_shipped(argc > 0 ? argv[0] : "");
    Status status = cli_run(argc, argv, &launch);
    if (launch.plain) {
        status = plain_play_run(&launch, &error) ? STATUS_DONE : STATUS_NO;
        status = message_empty(&error) ? status : output_complain("%s", error.text);
    } else if (launch.mode != LAUNCH_NOTHING && !ui_run(&launch, &error)) {
        status = output_complain("%s", error.text);
    }
    referee_clear_script(&launch.script);
    ui_pass_on_signal();
    return (int)status;
}
