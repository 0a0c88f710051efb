using System.CommandLine;
using System.Globalization;
using System.Net;
using Kuzure.Cli.Shell;
using Kuzure.Server;

namespace Kuzure.Cli.Serve;

internal static class ServeCommand
{
    private const int DefaultPort = 8080;

    public static Command Create()
    {
        var port = Options.Parsed(
            "--port",
            "N",
            $"The port to listen on; 0 takes any free one [default: {DefaultPort}]",
            "a number from 0 to 65535",
            ParsePort);
        var host = Options.Parsed(
            "--host",
            "ADDRESS",
            "The IP address to listen on; 0.0.0.0 lets other machines in [default: 127.0.0.1]",
            "an IP address or localhost",
            ParseHost);
        var command = new Command("serve", "Serve the HTTP API and a web page that shows the analysis as you type")
        {
            port,
            host,
        };
        var analyzer = new AnalyzerOptions(command, threaded: false);
        command.SetAction(result =>
        {
            var address = result.GetValue(host) ?? IPAddress.Loopback;
            var endPoint = new IPEndPoint(address, result.GetValue(port) ?? DefaultPort);
            ServeAsync(analyzer.Load(result), endPoint, Terminal.Of(result)).GetAwaiter().GetResult();
        });
        return command.WithExamples(
            "kuzure serve --port 8080",
            """curl http://127.0.0.1:8080/v1/normalize -d '{"text": "すげぇ～"}'""");
    }

    private static int? ParsePort(string word) =>
        ushort.TryParse(word, CultureInfo.InvariantCulture, out ushort port) ? port : null;

    private static IPAddress? ParseHost(string word) => word switch
    {
        "localhost" => IPAddress.Loopback,
        _ => IPAddress.TryParse(word, out var address) ? address : null,
    };

    private static async Task ServeAsync(Analyzer analyzer, IPEndPoint endPoint, Terminal terminal)
    {
        await using var server = await WebServer.StartAsync(analyzer, endPoint, terminal.Error);
        await terminal.Output.WriteLineAsync($"Listening on {server.Address}");
        await terminal.Output.FlushAsync();
        await server.WaitForShutdownAsync();
    }
}
