namespace NoiseEngine.Formats;

/// <summary>A file that appears whole or not at all: it is written beside its place and then renamed.</summary>
internal sealed class OutputFile
{
    private readonly bool _noClobber;
    private readonly bool _force;

    public OutputFile(string path, bool noClobber, bool force)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            throw FileErrors.NotAFile(path);
        }

        (Path, _noClobber, _force) = (System.IO.Path.GetFullPath(path), noClobber, force);
        FindTarget();
    }

    public string Path { get; }

    /// <summary>Returns the length of the file.</summary>
    public long Write(Action<Stream> write, CancellationToken cancellation)
    {
        FileInfo target = FindTarget();

        // The name has a fixed length, so that it is legal whenever the target's is.
        string temporary = System.IO.Path.Join(target.DirectoryName, $".psnoise-{System.IO.Path.GetRandomFileName()}.tmp");
        var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write);
        try
        {
            long length;
            using (stream)
            {
                write(stream);
                length = stream.Length;
            }

            cancellation.ThrowIfCancellationRequested();
            Replace(target, temporary);
            return length;
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>The file to replace, if that is allowed. A link is followed, as writing in place would.</summary>
    private FileInfo FindTarget()
    {
        var target = new FileInfo(Path);
        if (target.LinkTarget is not null)
        {
            target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }

        // Renaming onto a device such as /dev/null would replace the device.
        if (Directory.Exists(target.FullName) || target.Name.Length == 0 || target.DirectoryName == "/dev")
        {
            throw FileErrors.NotAFile(Path);
        }

        if (!Directory.Exists(target.DirectoryName))
        {
            throw FileErrors.FolderNotFound(Path, target.DirectoryName);
        }

        if (target.Exists && (_noClobber || (target.IsReadOnly && !_force)))
        {
            throw _noClobber ? FileErrors.Exists(Path) : FileErrors.IsReadOnly(Path);
        }

        return target;
    }

    private void Replace(FileInfo target, string temporary)
    {
        // The new file gets the permissions of the old. Windows also will not replace a file while it is read-only.
        bool unlock = target.Exists && target.IsReadOnly && OperatingSystem.IsWindows();
        if (unlock)
        {
            target.IsReadOnly = false;
        }
        else if (target.Exists && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(temporary, target.UnixFileMode);
        }

        try
        {
            File.Move(temporary, target.FullName, overwrite: !_noClobber);
        }
        finally
        {
            if (unlock)
            {
                target.IsReadOnly = true;
            }
        }
    }
}
