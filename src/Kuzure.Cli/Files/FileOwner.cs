using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Kuzure.Cli.Files;

/// <summary>The owner and group of files on Linux, for which .NET has no API.</summary>
internal static class FileOwner
{
    // From statx(2), whose record is the same on every processor. Places in it are counted in 32-bit words.
    private const int CurrentFolder = -100;
    private const uint WantsUser = 0x8, WantsGroup = 0x10;
    private const int RecordWords = 64, UserWord = 5, GroupWord = 6;

    private const uint Unchanged = uint.MaxValue;

    /// <summary>Gives an open file the owner and group of another, as far as this process may.</summary>
    public static void Copy(string from, SafeFileHandle to)
    {
        uint[] status = new uint[RecordWords];
        if (!OperatingSystem.IsLinux() || !TryReadStatus(from, status))
        {
            return;
        }

        // Only root may give a file away, but any member of a group may give it that group.
        int descriptor = (int)to.DangerousGetHandle();
        if (ChangeOwner(descriptor, status[UserWord], status[GroupWord]) != 0)
        {
            _ = ChangeOwner(descriptor, Unchanged, status[GroupWord]);
        }
    }

    private static bool TryReadStatus(string path, uint[] status)
    {
        try
        {
            byte[] name = Encoding.UTF8.GetBytes(path + '\0');
            return ReadStatus(CurrentFolder, name, flags: 0, WantsUser | WantsGroup, status) == 0;
        }
        catch (Exception e) when (e is EntryPointNotFoundException or DllNotFoundException)
        {
            // Before glibc 2.28 and musl 1.2.5.
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int ReadStatus(int folder, byte[] path, int flags, uint mask, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int ChangeOwner(int descriptor, uint user, uint group);
}
