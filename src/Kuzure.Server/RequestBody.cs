using Microsoft.AspNetCore.Http;

namespace Kuzure.Server;

/// <summary>Reads a request's body, up to the limit.</summary>
internal static class RequestBody
{
    public const int MaxBytes = 1 << 20;

    public static async ValueTask<ApiRequest> ReadAsync(HttpRequest request)
    {
        if (request.ContentLength > MaxBytes)
        {
            throw TooLarge();
        }

        var reader = request.BodyReader;
        while (true)
        {
            var read = await reader.ReadAsync();
            var body = read.Buffer;
            if (!read.IsCompleted && body.Length <= MaxBytes)
            {
                reader.AdvanceTo(body.Start, body.End);
                continue;
            }

            try
            {
                return body.Length > MaxBytes ? throw TooLarge() : ApiRequest.Parse(body);
            }
            finally
            {
                reader.AdvanceTo(body.End);
            }
        }
    }

    private static BadHttpRequestException TooLarge() => new(
        $"The body is over the limit of {MaxBytes} bytes; send the text in parts.",
        StatusCodes.Status413PayloadTooLarge);
}
