#include "support/driver.h"

Controller *driver_open(Game *game, Player player)
{
    static Settings settings;
    static Autosave autosave;
    static Controller controller;
    autosave = (Autosave){.memory_only = true, .player = &settings.name};
    autosave_adopt(&autosave, (Save){.game = game});
    controller_open(&controller, &autosave, (Terms){.player = player, .settings = &settings});
    return &controller;
}

Reply driver_send(Controller *controller, CommandKind kind)
{
    return controller_send(controller, (GameCommand){kind, .confirmed = true});
}

Reply driver_move(Controller *controller, Move move)
{
    return controller_send(controller, (GameCommand){COMMAND_MOVE, move, .confirmed = true});
}
