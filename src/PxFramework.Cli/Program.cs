using PxFramework.Cli;
using PxFramework.Cli.Commands;

Cultures.Choose(args);
StartupProfile? profile = StartupProfile.Start(args);
int code = PxCommand.Run(args);
profile?.Finish(keep: code is ExitCode.Success or ExitCode.NotConverged);
return code;
